// Node's own tables differ from the browsers' (no CP949, no HKSCS, no ISO-8859-16); these do not.
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { decodeHz, decodeIso2022, decodeUtf7 } from './shifted';

/** The upper halves of the DOS code pages, which the Encoding Standard leaves out. */
const DOS_PAGES: Readonly<Record<string, string>> = {
  cp437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  cp850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  cp852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐' +
    '└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
};

function decodeByTable(bytes: Uint8Array, charset: string): string {
  return new TextDecoder(charset).decode(bytes);
}

function decodeUtf32(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittleEndian = bytes[0] !== 0 || bytes[1] !== 0;
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const code = view.getUint32(index * 4, isLittleEndian);
    return String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  })
    .join('')
    .replace(/^\uFEFF/, '');
}

/** Undefined if the charset is unknown. Bytes that it has no character for become U+FFFD. */
export function decodeLegacy(bytes: Uint8Array, charset: string): string | undefined {
  if (charset === 'utf-7') return decodeUtf7(bytes);
  if (charset === 'hz-gb-2312') return decodeHz(bytes, decodeByTable);
  if (charset.startsWith('utf-32')) return decodeUtf32(bytes);
  if (charset.startsWith('iso-2022-')) return decodeIso2022(bytes, charset, decodeByTable);
  const page = charset.startsWith('cp') ? DOS_PAGES[charset] : undefined;
  if (page)
    return Array.from(bytes, (byte) => page[byte - 128] ?? String.fromCharCode(byte)).join('');
  const known = normalizeEncoding(charset);
  return known && known !== 'replacement' ? decodeByTable(bytes, known) : undefined;
}
