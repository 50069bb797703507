import type { Range } from '../mail-error';
import { quote } from './mailbox';
import { spanOf, type Token } from './tokens';

export interface Fault {
  readonly kind: 'invalid';
  readonly reason: string;
}

export interface AddrSpec extends Range {
  readonly kind: 'address';
  readonly address: string;
}

export function fault(reason: string): Fault {
  return { kind: 'invalid', reason };
}

export function strayFault(mark: string): Fault {
  return fault(`The mark ${mark} has no partner.`);
}

// RFC 5322 section 3.2.3 and RFC 6532, less what the tokenizer takes for punctuation.
const NOT_ATOM = /[\s\p{Cc}\p{Cs}()<>[\]:;@\\,"，、،；؛：“”„«（）＜＞]/u;
const MISPLACED_DOT = /^\.|\.\.|\.$/;
// Joiners are part of the spelling in some scripts, and junk after an ASCII character.
const STRAY_JOINERS = /(?<=^|\p{ASCII})[\u200C\u200D]+/gu;
const OTHER_INVISIBLE = /(?![\u200C\u200D])\p{Cf}/gu;

export function withoutInvisible(text: string): string {
  return text.replace(OTHER_INVISIBLE, '').replace(STRAY_JOINERS, '');
}

export function isDotAtom(text: string): boolean {
  return text !== '' && !NOT_ATOM.test(text) && !MISPLACED_DOT.test(text);
}

export function splitAddress(address: string): { local: string; domain: string } {
  const at = address.lastIndexOf('@');
  return at === -1
    ? { local: address, domain: '' }
    : { local: address.slice(0, at), domain: address.slice(at + 1) };
}

function decodeLink(word: string): string {
  const target = word.replace(/^mailto:(?:\/\/)?|\?.*/gi, '');
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}

function cleanWord(word: string): string {
  const plain = withoutInvisible(
    word.replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC')),
  );
  return /^mailto:/i.test(plain)
    ? withoutInvisible(decodeLink(plain))
    : plain.replace(/^smtp:/i, '');
}

/** Says what is wrong with the syntax of an address whose quoted strings are replaced by a letter. */
function syntaxFault(outline: string, literal: boolean): Fault | undefined {
  const { local, domain } = splitAddress(outline);
  if (!outline.includes('@')) return fault('An address needs an @ and a domain.');
  if (local === '') return fault('Nothing stands before the @.');
  if (domain === '' && !literal) return fault('The domain after the @ is missing.');
  if (local.includes('@')) return fault('An address can have only one @.');
  if (MISPLACED_DOT.test(local) || MISPLACED_DOT.test(domain)) {
    return fault('A dot cannot come first, last, beside the @ or twice in a row.');
  }
  const [character] = NOT_ATOM.exec(local + domain) ?? [];
  if (character) return characterFault(character);
  return undefined;
}

function characterFault(character: string): Fault {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /[\s\p{C}]/u.test(character) ? `the character U+${code}` : `“${character}”`;
  return fault(`An address cannot contain ${shown}.`);
}

/** Reads all the tokens as one address (RFC 5322 sections 3.4.1 and 4.4). */
export function readAddrSpec(tokens: readonly Token[]): AddrSpec | Fault {
  const parts = tokens.filter(({ kind }) => kind !== 'comment' && kind !== 'tab');
  const literal = parts.at(-1)?.kind === 'bracket' ? parts.at(-1) : undefined;
  let outline = '';
  let address = '';
  let joinable = true;
  for (const { kind, text } of literal ? parts.slice(0, -1) : parts) {
    if (kind === 'stray') return strayFault(text);
    if (kind !== 'word' && kind !== 'quoted') return fault('This is not a single address.');
    if (kind === 'word' && /^mailto:.*[?&](?:to|cc|bcc)=/i.test(text)) {
      return fault('This link names further recipients. Enter each address by itself.');
    }
    const piece = kind === 'word' ? cleanWord(text) : '"';
    if (piece === '') continue;
    if (!joinable && !/^[.@]/.test(piece)) {
      return fault('An address has no spaces. With a name, write it as Name <name@example.org>.');
    }
    joinable = /[.@]$/.test(piece);
    outline += kind === 'word' ? piece.replaceAll('"', '\\') : piece;
    address += kind === 'word' ? piece : text;
  }
  if (splitAddress(outline).domain.includes('"')) return characterFault('"');
  if (literal && !outline.endsWith('@')) return characterFault('[');
  if (/^['‘].*['’]$/.test(outline)) {
    [outline, address] = [outline.slice(1, -1), address.slice(1, -1)];
  }
  const problem = syntaxFault(outline.replaceAll('"', 'q'), literal !== undefined);
  if (problem) return problem;
  const [forbidden] =
    /\p{Cc}/u.exec(address) ?? /[\s\p{Cc}[\]\\@]/u.exec(literal?.text ?? '') ?? [];
  if (forbidden) return characterFault(forbidden);

  const { local, domain } = splitAddress(address);
  const plain = isDotAtom(local) && cleanWord(local) === local;
  const host = literal ? `[${literal.text}]` : domain;
  return { kind: 'address', address: `${plain ? local : quote(local)}@${host}`, ...spanOf(parts) };
}
