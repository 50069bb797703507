import type { ContactFile } from '@sealwax/shared/contacts/read-contacts';

export async function readContactFile(file: File): Promise<ContactFile> {
  const reader = await import('@sealwax/shared/contacts/read-contacts');
  return reader.readContacts(new Uint8Array(await file.arrayBuffer()), file.name);
}
