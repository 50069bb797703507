import type { EditCommand, Parameter } from '@sealwax/shared/commands/command';
import { splitBody } from '@sealwax/shared/mml/frame';
import { unquoteMml } from '@sealwax/shared/mml/quote';
import { formatSize } from '@sealwax/shared/protocol/limits';
import { asksEncryption } from '@sealwax/shared/security/requests';
import { switchesOf } from '../compose/security-switches';
import type { Session } from '../compose/session.svelte';
import { listed } from '../drafts/listing';
import { listDrafts } from '../storage/drafts';
import { askText, chooseOne, pickFiles } from '../ui/ask-for';
import { showToast } from '../ui/toasts.svelte';

const LARGEST_TEXT_FILE = 5_000_000;

async function textOfFile(): Promise<string | undefined> {
  const [file] = await pickFiles();
  if (!file) return undefined;
  if (file.size > LARGEST_TEXT_FILE)
    throw new Error(`“${file.name}” is over ${formatSize(LARGEST_TEXT_FILE)}. Attach it instead.`);
  const { decodeTextFile } = await import('@sealwax/shared/read/decode-text-file');
  const { text, warning } = decodeTextFile(new Uint8Array(await file.arrayBuffer()));
  if (text.includes('\0')) throw new Error(`“${file.name}” is not text. Attach it instead.`);
  if (warning) showToast({ message: warning });
  return text;
}

async function textOfClipboard(title: string): Promise<string | undefined> {
  try {
    return await navigator.clipboard.readText();
  } catch {
    // The browser or the user does not let the page read it, but pasting by hand always works.
    return askText({ title, label: 'Paste the text here', multiline: true });
  }
}

async function textOfOtherDraft(title: string, session: Session): Promise<string | undefined> {
  const rows = await listed((await listDrafts()).filter(({ id }) => id !== session.id));
  const row = await chooseOne(
    title,
    rows.filter(({ draft }) => draft),
    'You have no other draft.',
  );
  if (!row?.draft) return undefined;
  if (asksEncryption(row.draft.body) && !switchesOf(session).encrypt) {
    throw new Error('That draft is to be encrypted. Turn on Encrypt here before you quote it.');
  }
  return unquoteMml(splitBody(row.draft.body).text);
}

/** Undefined if the user backed out. */
export async function askArgument(
  command: EditCommand,
  parameter: Parameter,
  session: Session,
): Promise<string | undefined> {
  const title = command.title.replace(/…$/, '');
  if (parameter.kind === 'text')
    return askText({ ...parameter, title, initial: parameter.initial?.(session.editState()) });
  const readers = { file: textOfFile, clipboard: textOfClipboard, 'other-draft': textOfOtherDraft };
  return (await readers[parameter.kind](title, session))?.replace(/\r\n?/g, '\n');
}
