import { signatureBlock, signatureStart } from '../edit/signature';
import type { Settings } from '../settings/schema';

/** From such a line on, the text and any signature in it are someone else's. */
const PASSED_ON = /^(?:-{2,20} ?(?:Start of )?(?:Forwarded|Original) message ?-{2,20}$|<#mml\b)/im;
/** Any other line right below a signature is an edit of it. */
const AFTER_SIGNATURE = /^(?:\n?$|\n[\n>]|\n?<#)/;

/** Where the block last stands whole, or -1. */
function findBlock(text: string, block: string): number {
  const start = block === '' ? -1 : `\n${text}`.lastIndexOf(`\n${block}`);
  return start !== -1 && AFTER_SIGNATURE.test(text.slice(start + block.length)) ? start : -1;
}

/** Ends the line that is being written, and then leaves the gap. */
function lead({ emptyLineBeforeSignature }: Settings): string {
  return emptyLineBeforeSignature ? '\n\n' : '\n';
}

function removeBlock(text: string, start: number, block: string, settings: Settings): string {
  const above = text.slice(0, start);
  const below = text.slice(start + block.length + 1);
  const isAtEnd = below === '' && above.endsWith(lead(settings));
  return isAtEnd ? above.slice(0, -lead(settings).length) : above + below;
}

function swapInOwnText(text: string, leaving: string, coming: string, settings: Settings): string {
  // The signature in the settings gives way to an identity's own.
  const block = leaving || (coming && signatureBlock(settings.signature));
  const start = findBlock(text, block);
  if (start === -1) {
    const isUsersChoice = leaving !== '' || signatureStart(text, settings) < text.length;
    return isUsersChoice || coming === '' ? text : `${text}${lead(settings)}${coming}\n`;
  }
  return coming === ''
    ? removeBlock(text, start, block, settings)
    : text.slice(0, start) + coming + text.slice(start + block.length);
}

function inOwnText(text: string, change: (own: string) => string): string {
  const passedOn = text.search(PASSED_ON);
  if (passedOn === -1) return change(text);
  const own = text.slice(0, Math.max(passedOn - 1, 0));
  const changed = change(own);
  return changed === own ? text : `${changed}\n${text.slice(passedOn)}`;
}

/** A signature that the user wrote, changed or deleted stays so. */
export function swapSignature(
  text: string,
  from: string | undefined,
  to: string | undefined,
  settings: Settings,
): string {
  const [leaving, coming] = [signatureBlock(from), signatureBlock(to)];
  return leaving === coming
    ? text
    : inOwnText(text, (own) => swapInOwnText(own, leaving, coming, settings));
}
