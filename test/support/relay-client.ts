import { randomUUID } from 'node:crypto';
import { request, type ClientRequest } from 'node:http';
import { envelopeHeaders } from '@sealwax/shared/protocol/envelope-headers';
import type { SubmissionResult } from '@sealwax/shared/protocol/submission';
import { onTestFinished, vi } from 'vitest';
import { startRelay, type RunningRelay } from './relay-process';
import { startScriptedSmtp, type Script, type ScriptedSmtp } from './scripted-smtp';

export const TOKEN = 'a-token-for-tests';
export const BEARER = { Authorization: `Bearer ${TOKEN}` };
export const MESSAGE = 'From: ada@example.org\r\nSubject: Hello\r\n\r\nMARK-17\r\n';

/** Headers that sign in with the token and name a server. */
export function via(server: string, more: Record<string, string> = {}): Record<string, string> {
  return { ...BEARER, 'Sealwax-Server': server, ...more };
}

export interface Post {
  key?: string;
  from?: string;
  to?: string[];
  body?: string | Uint8Array<ArrayBuffer>;
  /** In place of the bearer token. */
  headers?: Record<string, string>;
}

type Reply = SubmissionResult & { status: number; headers: Headers };

function headersOf(post: Post): Headers {
  const headers = new Headers(
    envelopeHeaders({ from: post.from ?? 'ada@example.org', to: post.to ?? ['ana@example.org'] }),
  );
  const others = {
    'Content-Type': 'message/rfc822',
    'Idempotency-Key': post.key ?? randomUUID(),
    ...(post.headers ?? BEARER),
  };
  for (const [name, value] of Object.entries(others)) headers.set(name, value);
  return headers;
}

async function replyOf(response: Response): Promise<Reply> {
  return {
    ...((await response.json()) as SubmissionResult),
    status: response.status,
    headers: response.headers,
  };
}

export async function submit({ url }: RunningRelay, post: Post = {}): Promise<Reply> {
  const body = post.body ?? MESSAGE;
  return replyOf(
    await fetch(`${url}/api/submissions`, { method: 'POST', headers: headersOf(post), body }),
  );
}

export async function lookUp(
  { url }: RunningRelay,
  key: string,
  headers: Record<string, string> = BEARER,
): Promise<Reply> {
  return replyOf(await fetch(`${url}/api/submissions/${key}`, { headers }));
}

/** Sends the start of a chunked upload and leaves it open. */
export function beginUpload({ url }: RunningRelay, post: Post): ClientRequest {
  const upload = request(`${url}/api/submissions`, {
    method: 'POST',
    headers: Object.fromEntries(headersOf(post)),
  });
  upload.on('error', () => undefined).write(post.body ?? MESSAGE);
  return upload;
}

export async function logIn(
  { url }: RunningRelay,
  body: object,
): Promise<{ response: Response; headers: { Cookie: string } }> {
  const response = await fetch(`${url}/api/login`, { method: 'POST', body: JSON.stringify(body) });
  return { response, headers: { Cookie: response.headers.get('Set-Cookie')?.split(';')[0] ?? '' } };
}

/** Tries the check until it passes, with the patience that a busy machine needs. */
export function soon<Value>(check: () => Value | Promise<Value>): Promise<Value> {
  return vi.waitFor(check, 20_000);
}

/** A relay with token sign-in, stopped when the test ends. */
export async function relayForTest(environment: Record<string, string>): Promise<RunningRelay> {
  const relay = await startRelay({ SEALWAX_AUTH: 'token', SEALWAX_TOKEN: TOKEN, ...environment });
  onTestFinished(() => relay.stop('SIGKILL'));
  return relay;
}

export async function smtpForTest(script: Script = {}): Promise<ScriptedSmtp> {
  const smtp = await startScriptedSmtp(script);
  onTestFinished(() => smtp.stop());
  return smtp;
}
