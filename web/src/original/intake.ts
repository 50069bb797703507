import { isBlank } from '../compose/is-blank';
import { currentSession } from '../compose/open-draft.svelte';
import { currentRoute, goTo } from '../shell/router.svelte';
import { ask } from '../ui/ask';

const MAIL_FILE = /\.(eml|emlx|msg|mbox|mbx|(mbox|txt|eml)\.gz)$/i;
const PATCH_FILE = /\.(patch|diff|mbox|mbx|txt)$/i;
const MAILTO = '#mailto=';

export async function openFile(file: Blob): Promise<void> {
  await (await import('./open-message')).openFile(file);
}

async function openMailto(url: string): Promise<void> {
  await (await import('./mailto')).openMailto(url);
}

/** Opens the source of a message, or a `mailto:` link. */
export function openText(text: string): Promise<void> {
  return /^\s*mailto:/i.test(text) ? openMailto(text.trim()) : openFile(new Blob([text]));
}

/** Headers that only a message's source has: quoted mail in a body starts with From and Subject too. */
export function looksLikeSource(text: string): boolean {
  const [head = ''] = text
    .slice(0, 50_000)
    .trimStart()
    .split(/\r?\n\r?\n/, 1);
  return (
    /^(From |[\w-]+:)/.test(head) &&
    /^From:/im.test(head) &&
    /^(Message-ID|Received|MIME-Version):/im.test(head)
  );
}

export function nothingIsWritten(): boolean {
  const session = currentSession();
  return session === undefined || isBlank(session.draft) || currentRoute() === 'open';
}

/** Dropped or pasted files are attached, unless they are mail to answer or patches to send. */
export async function takeFiles(files: readonly File[]): Promise<void> {
  const session = currentSession();
  const [file] = files;
  if (!session || !file) return;
  if (currentRoute() !== 'open' && files.every(({ name }) => PATCH_FILE.test(name))) {
    const { takePatches } = await import('../patches/dropped-patches');
    if (await takePatches(files, !nothingIsWritten())) return;
  }
  if (currentRoute() === 'contacts')
    return (await import('../contacts/contact-actions')).importContacts(files);
  const isMail =
    files.length === 1 && (MAIL_FILE.test(file.name) || file.type === 'message/rfc822');
  const question = {
    title: `Open “${file.name}”?`,
    message: 'You can open it to answer it, or attach it to this draft.',
    yes: 'Open',
    no: 'Attach',
  };
  if (currentRoute() === 'open' || (isMail && (nothingIsWritten() || (await ask(question)))))
    return openFile(file);
  if (currentRoute() !== 'write') goTo('write');
  const placing = import('../formats/inline-images');
  await session.track(placing.then(({ placeFiles }) => placeFiles(session, files)));
}

/** Starts a draft from the link that the browser handed over, once. */
export async function takeMailtoFromAddress(): Promise<void> {
  if (!location.hash.startsWith(MAILTO)) return;
  const url =
    new URLSearchParams(location.hash.slice(1).replaceAll('+', '%2B')).get('mailto') ?? '';
  history.replaceState(null, '', location.pathname);
  await openMailto(url);
}
