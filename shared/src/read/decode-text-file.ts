import { isMostlyIntact } from './charset/decode-text';
import { guessCharset } from './charset/guess';
import { decodeOnPlatform, hasUtf8Mark, utf16Form, validUtf8 } from './charset/platform';

/** Reads a text file however it was saved. Line ends are left as they are. */
export function decodeTextFile(bytes: Uint8Array): { text: string; warning?: string } {
  const wide = utf16Form(bytes);
  if (wide) return { text: decodeOnPlatform(bytes, wide) };
  const text = validUtf8(bytes);
  if (text !== undefined) return { text };
  const unicode = decodeOnPlatform(bytes, 'utf-8');
  if (hasUtf8Mark(bytes) || isMostlyIntact(unicode)) {
    return {
      text: unicode,
      warning: 'Some bytes of the file are damaged. They are shown as \uFFFD.',
    };
  }
  const charset = guessCharset(bytes);
  return {
    text: decodeOnPlatform(bytes, charset),
    warning: `The file is not valid Unicode, so it was read as ${charset}. If letters look wrong, save it as UTF-8 and open it again.`,
  };
}
