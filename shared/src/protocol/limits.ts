const MEGABYTE = 1_000_000;

export const LIMITS = {
  messageBytes: 50 * MEGABYTE,
  headerBytes: 256 * 1024,
  /** RFC 5322 section 2.1.1, without the CRLF. */
  lineBytes: 998,
  recipients: 500,
  depth: 50,
  parts: 5000,
  openedFileBytes: 500 * MEGABYTE,
} as const;

/** A size in decimal units, as people read it: `1.1 MB`. */
export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} ${bytes === 1 ? 'byte' : 'bytes'}`;
  if (bytes < 999_500) return `${Math.round(bytes / 1000)} KB`;
  return `${(bytes / MEGABYTE).toFixed(1)} MB`;
}
