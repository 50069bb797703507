import { analyse } from 'chardet';
import { charsetName } from './labels';
import { decodeOnPlatform, WESTERN } from './platform';

const SAMPLE_BYTES = 16_384;
const LATIN = /^(?:windows-125[024]|iso-8859-[29])$/;
/** How far another Latin charset must lead before it is believed over the commonest one. */
const CLEAR_LEAD = 10;

/** The likeliest legacy charset of text that is not UTF-8. */
export function guessCharset(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 200);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  // Accents stand among ASCII letters; other scripts fill whole words with bytes above 127.
  const text = decodeOnPlatform(sample, WESTERN);
  const inRuns = text.match(/\P{ASCII}{3,}/gu)?.join('').length ?? 0;
  const isLatin = inRuns * 2 < (text.match(/\P{ASCII}/gu)?.length ?? 0);
  const evidence = isLatin
    ? sample
    : sample.filter((byte, at) => byte > 127 || byte === 32 || (sample[at - 1] ?? 0) > 127);
  const candidates = analyse(evidence)
    .map(({ name, confidence }) => ({ charset: charsetName(name) ?? WESTERN, confidence }))
    .filter(({ charset }) => !/^(?:utf|iso-2022)/.test(charset) && LATIN.test(charset) === isLatin);
  const [best] = candidates;
  const western = candidates.find(({ charset }) => charset === WESTERN)?.confidence ?? 0;
  return best && best.confidence > (isLatin ? western + CLEAR_LEAD : 0) ? best.charset : WESTERN;
}
