import type { Draft } from '../draft/draft';
import { MailError } from '../mail-error';
import { listFunctions, runCommand, runHook, type HookInput, type Sandbox } from './run';
import { HOOKS, type Hook, type Script } from './script';
import { changesBetween, toScriptDraft } from './script-draft';

type Code = Pick<Script, 'name' | 'source'>;

export const SAMPLE: Omit<HookInput, 'method'> = {
  draft: {
    headers: [
      { name: 'From', value: 'You <you@example.org>' },
      { name: 'To', value: 'Ana Lind <ana@example.org>' },
      { name: 'Subject', value: 'Re: Lunch!!' },
    ],
    body: 'Noon suits me.\n',
    files: [],
  },
  original: {
    headers: [
      { name: 'From', value: 'Ana Lind <ana@example.org>' },
      { name: 'To', value: 'You <you@example.org>' },
      { name: 'Subject', value: 'Lunch!!' },
      { name: 'Importance', value: 'high' },
    ],
    text: 'When shall we eat?\n',
  },
};

function describeChanges(before: Draft, after: Draft): string[] {
  const changes = changesBetween(before, after);
  if (changes.length === 0) return ['changes nothing'];
  const { headers, text } = toScriptDraft(after);
  return [
    `changes ${changes.join(', ')}`,
    ...headers
      .filter(({ name }) => changes.includes(name))
      .map(({ name, value }) => `${name}: ${value}`),
    ...(changes.includes('the text') ? [text.slice(0, 1000)] : []),
  ];
}

async function tryHook(
  sandbox: Sandbox,
  script: Code,
  hook: Hook,
  input: HookInput,
): Promise<string> {
  const { draft, refusal, notices, log } = await runHook(sandbox, script, hook, input);
  return [
    ...(refusal === undefined ? describeChanges(input.draft, draft) : [`refuses: ${refusal}`]),
    ...notices.map((notice) => `says: ${notice}`),
    ...log.map((line) => `logs: ${line}`),
  ].join('\n  ');
}

/** Runs each of the script's functions on the same draft, and says what it would do. */
export async function tryScript(sandbox: Sandbox, script: Code, input: HookInput): Promise<string> {
  const names = await listFunctions(sandbox, script);
  if (names.length === 0)
    throw new MailError(
      'script-idle',
      `The script would never run: it defines none of ${HOOKS.join(', ')} and commands.`,
    );
  const lines: string[] = [];
  for (const name of names) {
    const hook = HOOKS.find((each) => each === name);
    if (hook) {
      lines.push(`${name} ${await tryHook(sandbox, script, hook, input)}`);
    } else {
      // A command that needs arguments fails here through no fault of its own.
      const said = await runCommand(sandbox, script, name.slice('cmd:'.length), []).then(
        (text = '') => `gives “${text.slice(0, 1000)}”`,
        (error: Error) => `with no arguments: ${error.message}`,
      );
      lines.push(`${name} ${said}`);
    }
  }
  return lines.join('\n');
}
