import type { Contact } from '@sealwax/shared/contacts/contact';
import type { ContactFile } from '@sealwax/shared/contacts/read-contacts';

/** What one import has understood, of any number of files. */
export interface Preview {
  readonly contacts: readonly Contact[];
  readonly skipped: readonly string[];
  readonly warnings: readonly string[];
}

/** Of several files, one that cannot be read is named in a warning and does not stop the rest. */
export async function readFiles(
  files: readonly File[],
  read: (file: File) => Promise<ContactFile>,
): Promise<Preview> {
  const previews: Preview[] = [];
  const isAlone = files.length === 1;
  for (const file of files) {
    const source = isAlone ? '' : `“${file.name}”: `;
    try {
      const { contacts, skipped, warnings } = await read(file);
      previews.push({
        contacts,
        skipped: skipped.map(({ line, reason }) => `${source}Line ${line}: ${reason}`),
        warnings: warnings.map((warning) => source + warning),
      });
    } catch (error) {
      if (isAlone || !(error instanceof Error)) throw error;
      const warning = error.message.includes(file.name) ? error.message : source + error.message;
      previews.push({ contacts: [], skipped: [], warnings: [warning] });
    }
  }
  return {
    contacts: previews.flatMap(({ contacts }) => contacts),
    skipped: previews.flatMap(({ skipped }) => skipped),
    warnings: previews.flatMap(({ warnings }) => warnings),
  };
}
