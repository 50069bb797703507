export const STORAGE_FAILURES: Readonly<Record<string, string>> = {
  QuotaExceededError: 'The browser’s storage is full. Delete old drafts or sent mail to make room.',
  VersionError:
    'Your data was stored by a newer version of Sealwax, and is left untouched. Update Sealwax to open it.',
  SecurityError: 'The browser does not let this site store anything.',
};

/** A failure of the browser's storage, in words that say what to do. */
export function storageFailure(error: unknown): string {
  const { name = '', message = '' } = (error ?? {}) as Partial<Error>;
  return (
    STORAGE_FAILURES[name] ??
    (error instanceof DOMException ? `The browser’s storage is not available (${name}).` : message)
  );
}
