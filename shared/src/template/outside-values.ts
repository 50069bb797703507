import { mailboxesIn } from '../address/parse-list';
import type { Draft } from '../draft/draft';
import { MailError } from '../mail-error';
import { decodeTextFile } from '../read/decode-text-file';
import { markLine } from '../respond/citation/stages';
import type { LibraryFile, TemplateContext } from './context';
import { today } from './dates';
import { joinedHeader } from './header-values';

export function unlessCancelled<Answer>(answer: Answer | undefined): Answer {
  if (answer === undefined) throw new MailError('cancelled', 'The template was cancelled.');
  return answer;
}

/** A path, as in a template brought from Mahogany, also finds the file by its last part. */
export async function libraryFile(
  name: string,
  asks: boolean,
  { library }: TemplateContext,
): Promise<LibraryFile> {
  const baseName = name.split(/[/\\]/).at(-1) ?? name;
  if (asks) return unlessCancelled(await library.pick(baseName));
  const file =
    (await library.find(name)) ?? (baseName === name ? undefined : await library.find(baseName));
  if (file) return file;
  throw new MailError('template-file', `There is no file “${name}” in your template library.`);
}

export function fileText(
  { name, bytes }: LibraryFile,
  isQuoted: boolean,
  context: TemplateContext,
): string {
  const decoded = decodeTextFile(bytes);
  const text = decoded.text.replace(/\r\n?/g, '\n');
  if (text.includes('\0')) {
    throw new MailError('template-file', `“${name}” is not text. Attach it with “attach:”.`);
  }
  if (decoded.warning) context.note?.(`“${name}”: ${decoded.warning}`);
  if (!isQuoted || text === '') return text;
  const lines = text.replace(/\n$/, '').split('\n');
  return lines.map((line) => `${markLine(line, context.settings)}\n`).join('');
}

function builtIn(
  name: string,
  args: readonly string[],
  draft: Draft,
  context: TemplateContext,
): string | undefined {
  switch (name.toLowerCase()) {
    case 'whoami': {
      const user = mailboxesIn(joinedHeader(draft.headers, 'From'))[0] ?? context.identities[0];
      if (!user) throw new MailError('template-command', 'Fill in From first: “whoami” needs it.');
      return user.address.slice(0, user.address.lastIndexOf('@'));
    }
    case 'date':
      return today(args.join(' ').replace(/^\+/, ''), context);
    case 'echo':
      return args.join(' ');
    default:
      return undefined;
  }
}

/** Without its last line end, as in a shell. */
export async function commandOutput(
  name: string,
  args: readonly string[],
  draft: Draft,
  context: TemplateContext,
): Promise<string> {
  const output = builtIn(name, args, draft, context) ?? (await context.runCommand?.(name, args));
  if (output !== undefined) return output.replace(/\r?\n$/, '');
  throw new MailError(
    'template-command',
    `There is no command “${name}”. Use whoami, date, echo or the name of a script that is turned on.`,
  );
}
