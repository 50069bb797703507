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
  const megabytes = bytes / MEGABYTE;
  if (megabytes < 999.95) return `${megabytes.toFixed(1)} MB`;
  if (megabytes < 999_950) return `${(megabytes / 1000).toFixed(1)} GB`;
  return `${(megabytes / 1_000_000).toFixed(1)} TB`;
}
