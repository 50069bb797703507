import { decodeBase64 } from '../transfer-decoding';
import { utf8 } from '../../mime/bytes';
import { decodeOnPlatform, WESTERN } from './platform';

/** The 7-bit charsets that shift between ASCII and other sets. Browsers dropped most of them. */
export type TableDecoder = (bytes: Uint8Array, charset: string) => string;

const LOST = '\uFFFD';

/** RFC 2152. */
export function decodeUtf7(bytes: Uint8Array): string {
  return decodeOnPlatform(bytes, WESTERN)
    .replace(/\P{ASCII}/gu, LOST)
    .replace(/\+([A-Za-z0-9+/]*)-?/g, (_, run: string) => {
      const units = decodeBase64(utf8(run));
      return run ? decodeOnPlatform(units.subarray(0, units.length & ~1), 'utf-16be') : '+';
    });
}

/** A 94-character set is the upper half of an 8-bit charset, with the top bit cleared. */
function raised(run: string): Uint8Array {
  return utf8(run).map((byte) => (byte > 0x20 ? byte | 0x80 : byte));
}

/** RFC 1843. */
export function decodeHz(bytes: Uint8Array, decode: TableDecoder): string {
  return decode(bytes, 'gb18030').replace(
    /~(?:\{((?:[!-}][!-~])*)(?:~\})?|(~)|\r?\n)/g,
    (_, run?: string, tilde?: string) => tilde ?? decode(raised(run ?? ''), 'gb18030'),
  );
}

/** By the escape sequence that designates each set. */
const SETS: Readonly<Record<string, { readonly charset: string; readonly lead?: number }>> = {
  '$@': { charset: 'euc-jp' },
  $B: { charset: 'euc-jp' },
  '$(O': { charset: 'euc-jp' },
  '$(Q': { charset: 'euc-jp' },
  '$(D': { charset: 'euc-jp', lead: 0x8f },
  '(I': { charset: 'shift_jis' },
  $A: { charset: 'gb18030' },
  '$)A': { charset: 'gb18030' },
  '$(C': { charset: 'euc-kr' },
  '$)C': { charset: 'euc-kr' },
  '.A': { charset: WESTERN },
  '.F': { charset: 'iso-8859-7' },
};

function decodeRun(run: string, designation: string, decode: TableDecoder): string {
  if (designation === '(B' || designation === '(J') return run.replace(/\P{ASCII}/gu, LOST);
  const set = SETS[designation];
  if (!set) return run.replace(/\S\S?/g, LOST);
  const { charset, lead } = set;
  if (lead === undefined) return decode(raised(run), charset);
  return run.replace(/\S\S/g, (pair) => decode(Uint8Array.of(lead, ...raised(pair)), charset));
}

/** ISO-2022-JP and its extensions, -KR and -CN (RFCs 1468, 1554, 1557 and 1922). */
export function decodeIso2022(bytes: Uint8Array, charset: string, decode: TableDecoder): string {
  let plain = '(B';
  let shifted = { 'iso-2022-kr': '$)C', 'iso-2022-cn': '$)A' }[charset] ?? '(I';
  let single = '';
  let isShifted = false;
  return decodeOnPlatform(bytes, WESTERN).replace(
    // eslint-disable-next-line no-control-regex -- ESC, SO and SI are the charset's syntax.
    /\x1b([$(-/]{1,2}[@-~])|\x1bN([ -\x7f])|([\x0e\x0f\n])|[^\x1b\x0e\x0f\n]+/g,
    (run: string, designation?: string, character?: string, shift?: string) => {
      if (character) return decodeRun(character, single, decode);
      if (shift) isShifted = shift === '\x0e';
      else if (!designation) return decodeRun(run, isShifted ? shifted : plain, decode);
      else if (designation.includes(')')) shifted = designation;
      else if (/[.*+]/.test(designation)) single = designation;
      else plain = designation;
      return shift === '\n' ? shift : '';
    },
  );
}
