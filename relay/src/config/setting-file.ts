import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { decode } from './config-file';
import { messageOf, StartupError } from './startup-error';

export function resolvePath(folder: string, path: string): string {
  return resolve(folder, path.replace(/^~(?=\/)/, homedir()));
}

/** The text of the file that a setting names, however it was saved. */
export function readSettingFile(setting: string, path: string): string {
  let text: string;
  try {
    text = decode(readFileSync(path)).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new StartupError(`${setting}: ${path} cannot be read (${messageOf(error)}).`);
  }
  if (!text.trim()) throw new StartupError(`${setting}: ${path} is empty.`);
  return text;
}

/** A secret that is given as `setting`, or in the file that `settingFile` names. */
export function readSecret(
  setting: string,
  value: string | undefined,
  path: string | undefined,
): string | undefined {
  if (!path) return value;
  if (value) throw new StartupError(`${setting} is given twice: by itself and as a file.`);
  const lines = readSettingFile(`${setting}File`, path)
    .split('\n')
    .filter((line) => line.trim());
  if (lines.length === 1) return lines[0]?.trim();
  throw new StartupError(`${setting}File: ${path} must hold the secret alone, on one line.`);
}
