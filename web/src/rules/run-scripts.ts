import type { Draft } from '@sealwax/shared/draft/draft';
import type { Original } from '@sealwax/shared/read/original';
import { runCommand, runHook, type HookResult } from '@sealwax/shared/scripts/run';
import type { Hook, Script } from '@sealwax/shared/scripts/script';
import { settings } from '../settings/settings.svelte';
import { showError, showToast } from '../ui/toasts.svelte';
import { workerSandbox } from './worker-sandbox';

export async function runOne(
  script: Script,
  hook: Hook,
  draft: Draft,
  original?: Original,
): Promise<HookResult> {
  const method = settings().securityMethod;
  const result = await runHook(workerSandbox, script, hook, { draft, original, method });
  // This takes the place of the toast that says so.
  const sent = hook === 'afterSending' ? 'Sent. ' : '';
  if (result.notices.length > 0)
    showToast({ message: `${sent}${script.name}: ${result.notices.slice(0, 3).join(' ')}` });
  return result;
}

export async function runEach(
  scripts: readonly Script[],
  hook: Hook,
  start: Draft,
  original?: Original,
): Promise<Draft> {
  let draft = start;
  for (const script of scripts) {
    draft = (await runOne(script, hook, draft, original).catch(showError))?.draft ?? draft;
  }
  return draft;
}

/** A broken script does not hide another's command. */
export async function runFirstCommand(
  scripts: readonly Script[],
  name: string,
  args: readonly string[],
): Promise<string | undefined> {
  const failures: unknown[] = [];
  for (const script of scripts) {
    if (!script.source.toLowerCase().includes(name.toLowerCase())) continue;
    const text = await runCommand(workerSandbox, script, name, args).catch(
      (error: unknown) => void failures.push(error),
    );
    if (text !== undefined) return text;
  }
  if (failures.length > 0) throw failures[0];
  return undefined;
}
