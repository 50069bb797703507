import { decodeOnPlatform } from '../../charset/platform';

const NAMED: Readonly<Record<number, string>> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  1200: 'utf-16le',
  10000: 'macintosh',
  20866: 'koi8-r',
  21866: 'koi8-u',
  38598: 'iso-8859-8',
  50220: 'iso-2022-jp',
  50221: 'iso-2022-jp',
  50222: 'iso-2022-jp',
  51932: 'euc-jp',
  51949: 'euc-kr',
  54936: 'gb18030',
  65001: 'utf-8',
};

export const WESTERN = 1252;

/** Reads text in a Windows code page, or in the Western one if it is unknown. */
export function decodeCodePage(bytes: Uint8Array, codePage: number): string {
  const isIso = codePage > 28590 && codePage < 28607;
  const label = NAMED[codePage] ?? (isIso ? `iso-8859-${codePage - 28590}` : `windows-${codePage}`);
  try {
    return decodeOnPlatform(bytes, label);
  } catch {
    return decodeOnPlatform(bytes, 'windows-1252');
  }
}
