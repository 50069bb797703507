import { CR, LF, utf8 } from '../mime/bytes';
import { decodeOnPlatform, hasUtf8Mark, utf16Form, WESTERN } from '../read/charset/platform';
import { lineEnd } from '../read/header-block';

/** `git format-patch` starts each message with its commit and this fixed date. */
const SEPARATOR = /^From [\da-f]{40,64} Mon Sep 17 00:00:00 2001\s*$/;
const LONGEST_SEPARATOR = 100;

/**
 * Undoes a conversion of the whole text's line ends, which shows in its first line. Any other CR
 * belongs to the files that are patched.
 */
export function withSavedLineEndsUndone(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte === CR || byte === LF);
  if (bytes[first] !== CR) return bytes;
  if (!bytes.includes(LF)) return bytes.map((byte) => (byte === CR ? LF : byte));
  const dropped = bytes.filter((byte, index) => byte !== CR || bytes[index + 1] !== LF);
  return bytes[first + 1] === CR && bytes[first + 2] === LF
    ? withSavedLineEndsUndone(dropped)
    : dropped;
}

/** Windows PowerShell saves what is redirected to a file as UTF-16 with CRLF. */
function asGitWroteIt(file: Uint8Array): Uint8Array {
  const wide = utf16Form(file);
  const bytes = wide ? utf8(decodeOnPlatform(file, wide)) : file;
  const unmarked = withSavedLineEndsUndone(hasUtf8Mark(bytes) ? bytes.subarray(3) : bytes);
  return unmarked.subarray(
    Math.max(
      0,
      unmarked.findIndex((byte) => byte !== LF),
    ),
  );
}

/** Where each line that starts with `prefix` and matches `pattern` begins. */
export function linesMatching(bytes: Uint8Array, prefix: string, pattern: RegExp): number[] {
  const starts: number[] = [];
  for (let start = 0; start < bytes.length; start = lineEnd(bytes, start)) {
    if (bytes[start] !== prefix.charCodeAt(0)) continue;
    const line = bytes.subarray(start, Math.min(lineEnd(bytes, start), start + LONGEST_SEPARATOR));
    if (pattern.test(decodeOnPlatform(line, WESTERN))) starts.push(start);
  }
  return starts;
}

/** The first kilobyte of a file is enough to tell. */
export function isFormatPatch(start: Uint8Array): boolean {
  return linesMatching(asGitWroteIt(start), 'From', SEPARATOR)[0] === 0;
}

/** Each message of a file, without its separator. `--stdout` puts a whole series in one. */
export function splitPatchFile(file: Uint8Array): Uint8Array[] {
  const bytes = asGitWroteIt(file);
  const starts = linesMatching(bytes, 'From', SEPARATOR);
  if (starts[0] !== 0) return [bytes];
  return starts.map((start, index) => bytes.subarray(lineEnd(bytes, start), starts[index + 1]));
}
