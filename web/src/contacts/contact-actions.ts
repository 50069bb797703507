import { mergeContacts, type Contact } from '@sealwax/shared/contacts/contact';
import { toMailrc, toVCard } from '@sealwax/shared/contacts/export';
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
import { readFiles } from './read-files';
import { listContacts, listWithTeamContacts, updateContacts } from './store';

function put(contact: Contact): Promise<void> {
  return updateContacts((known) => [...known.filter(({ id }) => id !== contact.id), contact]);
}

async function editContact(contact: Contact): Promise<void> {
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

export async function importContacts(files: readonly File[]): Promise<void> {
  const [first] = files;
  if (!first) return;
  const reading = readFiles(files, (file) => mailWorker().readContactFile(file));
  const read = await waitFor('Reading contacts', reading);
  const source = files.length === 1 ? `“${first.name}”` : `${files.length} files`;
  if (!read || !(await openDialog(ImportDialog, { source, read }))) return;
  await updateContacts((known) => mergeContacts(known, read.contacts));
  showToast({ message: `Imported ${countOf(read.contacts)}.` });
}

export async function pickAndImportContacts(): Promise<void> {
  await importContacts(await pickFiles({ multiple: true }));
}

export async function exportContacts(format: 'vcard' | 'mailrc'): Promise<void> {
  const contacts = await listContacts();
  if (format === 'vcard') download('contacts.vcf', toVCard(contacts));
  else download('contacts.mailrc', toMailrc(contacts));
}
