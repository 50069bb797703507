import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { OPTION_NAMES, type OptionValues } from './options';
import { messageOf, StartupError } from './startup-error';

export function decode(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so UTF-16 shows even without a byte order mark.
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

function readObject(path: string): object {
  let text: string;
  try {
    text = decode(readFileSync(path));
  } catch (error) {
    throw new StartupError(`The config file ${path} cannot be read: ${messageOf(error)}`);
  }
  if (!text.trim()) throw new StartupError(`The config file ${path} is empty.`);
  let place = '';
  try {
    const value: unknown = JSON.parse(text);
    if (value && typeof value === 'object' && !Array.isArray(value)) return value;
  } catch (error) {
    // The parser's own message quotes the file, which may hold a password.
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    if (position) place = ` (see line ${text.slice(0, Number(position)).split('\n').length})`;
  }
  throw new StartupError(
    `The config file ${path} is not a JSON object${place}. JSON allows no comments or trailing commas.`,
  );
}

/** `smtpUrl`, `smtp-url` and `SEALWAX_SMTP_URL` are the same key. */
export function plainKey(key: string): string {
  return key.toLowerCase().replace(/^sealwax_|[-_]/g, '');
}

export function readConfigFile(path: string): OptionValues {
  const names = OPTION_NAMES.filter((name) => name !== 'config');
  const values: OptionValues = {};
  for (const [key, value] of Object.entries(readObject(path))) {
    if (plainKey(key) === 'version') {
      if (String(value) === '1') continue;
      throw new StartupError(
        `The config file ${path} is not of version 1, which this relay reads.`,
      );
    }
    const name = names.find((candidate) => plainKey(candidate) === plainKey(key));
    if (!name) {
      throw new StartupError(
        `${path} has the unknown key "${key}". The keys are ${names.join(', ')}.`,
      );
    }
    if (value === null) continue;
    // A list or an object is held as the JSON text that its variable or flag would have.
    const text = typeof value === 'string' ? value.trim() : JSON.stringify(value);
    if (text) values[name] = name.endsWith('Dir') ? resolve(dirname(path), text) : text;
  }
  return values;
}
