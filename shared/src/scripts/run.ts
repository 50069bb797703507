import type { Draft } from '../draft/draft';
import { MailError } from '../mail-error';
import type { Original } from '../read/original';
import type { SecurityMethod } from '../security/protector';
import type { Hook, Script, ScriptCall, ScriptRun } from './script';
import { fromScriptDraft, toScriptDraft } from './script-draft';

export type Sandbox = (source: string, call: ScriptCall) => Promise<ScriptRun>;
type Code = Pick<Script, 'name' | 'source'>;

interface Report {
  readonly value: unknown;
  /** Present, though it may be empty, if the script refused. */
  readonly refusal?: string;
  readonly notices: string[];
  readonly log: string[];
}

export type HookResult = Omit<Report, 'value'> & { readonly draft: Draft };

export interface HookInput {
  readonly draft: Draft;
  readonly original?: Pick<Original, 'headers' | 'text'>;
  /** For a script that turns signing or encryption on. */
  readonly method: SecurityMethod;
}

const LONGEST_NOTICE = 500;
const MOST_LINES = 100;
const LONGEST_COMMAND_RESULT = 1_000_000;

function failed({ name }: Code, reason: string, line?: number): MailError {
  const place = line ? ` at line ${line}` : '';
  return new MailError('script-failed', `The script “${name}” failed${place}. ${reason}`);
}

function linesOf(value: unknown): string[] {
  return (Array.isArray(value) ? (value as unknown[]) : [])
    .filter((line) => typeof line === 'string')
    .slice(0, MOST_LINES)
    .map((line) => line.slice(0, LONGEST_NOTICE));
}

async function reportOf(sandbox: Sandbox, script: Code, call: ScriptCall): Promise<Report> {
  const run = await sandbox(script.source, call);
  if (run.kind === 'failed') throw failed(script, run.reason, run.line);
  try {
    const { value, refusal, notices, log } = JSON.parse(run.json) as Record<string, unknown>;
    return { value, refusal: linesOf([refusal])[0], notices: linesOf(notices), log: linesOf(log) };
  } catch {
    throw failed(script, 'Its result cannot be read.');
  }
}

/** Throws a MailError that names the script if it fails or leaves something that is no draft. */
export async function runHook(
  sandbox: Sandbox,
  script: Code,
  hook: Hook,
  { draft, original, method }: HookInput,
): Promise<HookResult> {
  const { value, ...said } = await reportOf(sandbox, script, {
    kind: 'hook',
    hook,
    draft: toScriptDraft(draft),
    original: original && { headers: original.headers, text: original.text },
  });
  if (said.refusal !== undefined && hook !== 'beforeSending')
    throw failed(script, 'Only beforeSending can refuse.');
  if (value === undefined || hook === 'afterSending') return { ...said, draft };
  try {
    return { ...said, draft: fromScriptDraft(value, draft, method) };
  } catch (error) {
    throw error instanceof MailError ? failed(script, error.message) : error;
  }
}

/** Undefined if the script has no command of that name. */
export async function runCommand(
  sandbox: Sandbox,
  script: Code,
  name: string,
  args: readonly string[],
): Promise<string | undefined> {
  const { value, refusal } = await reportOf(sandbox, script, { kind: 'command', name, args });
  if (refusal !== undefined) throw failed(script, 'Only beforeSending can refuse.');
  if (value === undefined) return undefined;
  if (typeof value !== 'string' && typeof value !== 'number')
    throw failed(script, `The command ${name} must return text.`);
  if (String(value).length > LONGEST_COMMAND_RESULT)
    throw failed(script, `The command ${name} returned more than a million characters.`);
  return String(value);
}

/** The hooks that the script defines, then its commands as `cmd:name`. */
export async function listFunctions(sandbox: Sandbox, script: Code): Promise<string[]> {
  return linesOf((await reportOf(sandbox, script, { kind: 'list' })).value);
}
