import { mergeContacts, type Contact } from '@sealwax/shared/contacts/contact';
import { toMailrc, toVCard } from '@sealwax/shared/contacts/export';
import type { ContactFile } from '@sealwax/shared/contacts/read-contacts';
import { newId } from '../storage/new-id';
import { showTeamItem } from '../team/show-item';
import { pickFiles } from '../ui/ask-for';
import { openDialog } from '../ui/dialogs.svelte';
import { download } from '../ui/download';
import { showToast } from '../ui/toasts.svelte';
import { waitFor } from '../ui/wait.svelte';
import { mailWorker } from '../worker/client';
import ContactDialog from './contact-dialog.svelte';
import { countOf, entriesOf, titleOf } from './describe';
import ImportDialog from './import-dialog.svelte';
import { listContacts, listWithTeamContacts, updateContacts } from './store';

function put(contact: Contact): Promise<void> {
  return updateContacts((known) => [...known.filter(({ id }) => id !== contact.id), contact]);
}

export async function editContact(contact: Contact): Promise<void> {
  const edited = await openDialog(ContactDialog, { contact, all: await listWithTeamContacts() });
  if (edited) await put(edited);
}

export async function copyContact(contact: Contact): Promise<void> {
  const copy = { ...contact, id: newId(), source: undefined };
  await updateContacts((known) => mergeContacts(known, [copy]));
  showToast({ message: `Copied ${titleOf(contact)} to your contacts.` });
}

export async function openContact(contact: Contact): Promise<void> {
  if (contact.source !== 'team') return editContact(contact);
  const facts = {
    Nickname: contact.nickname,
    [contact.kind === 'group' ? 'Members' : 'Addresses']: entriesOf(contact).join('\n'),
  };
  if (await showTeamItem(titleOf(contact), facts, 'Copy to my contacts'))
    await copyContact(contact);
}

export function addContact(kind: Contact['kind']): Promise<void> {
  const common = { id: newId(), name: '' };
  return editContact(
    kind === 'group' ? { ...common, kind, members: [] } : { ...common, kind, addresses: [] },
  );
}

export async function deleteContact(contact: Contact): Promise<void> {
  await updateContacts((known) => known.filter(({ id }) => id !== contact.id));
  showToast({
    message: `Deleted ${titleOf(contact)}.`,
    action: { title: 'Undo', run: () => put(contact) },
  });
}

export async function importContacts(file: File): Promise<void> {
  const read = await waitFor<ContactFile>('Reading contacts', mailWorker().readContactFile(file));
  if (!read || !(await openDialog(ImportDialog, { name: file.name, read }))) return;
  await updateContacts((known) => mergeContacts(known, read.contacts));
  showToast({ message: `Imported ${countOf(read.contacts)}.` });
}

export async function pickAndImportContacts(): Promise<void> {
  for (const file of await pickFiles({ multiple: true })) await importContacts(file);
}

export async function exportContacts(format: 'vcard' | 'mailrc'): Promise<void> {
  const contacts = await listContacts();
  if (format === 'vcard') download('contacts.vcf', toVCard(contacts));
  else download('contacts.mailrc', toMailrc(contacts));
}
