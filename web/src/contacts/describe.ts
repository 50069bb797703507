import type { Contact } from '@sealwax/shared/contacts/contact';

export function entriesOf(contact: Contact): readonly string[] {
  return contact.kind === 'group' ? contact.members : contact.addresses;
}

export function titleOf(contact: Contact): string {
  return contact.name || contact.nickname || (entriesOf(contact)[0] ?? '');
}

export function detailOf(contact: Contact): string {
  const labels = [
    contact.source === 'team' && 'Team',
    contact.kind === 'group' && 'Group',
    contact.nickname && `“${contact.nickname}”`,
  ];
  return [...labels, entriesOf(contact).join(', ')].filter(Boolean).join(' · ');
}

export function countOf(contacts: readonly Contact[]): string {
  return `${contacts.length.toLocaleString()} ${contacts.length === 1 ? 'contact' : 'contacts'}`;
}
