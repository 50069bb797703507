import { fileNamedBy } from '@sealwax/shared/mml/named-files';
import type { Tag } from '@sealwax/shared/mml/tag';

export interface TagField {
  readonly option: string;
  readonly label: string;
  /** Values with their titles. Without them, any text can be typed. */
  readonly choices?: readonly (readonly [string, string])[];
  readonly placeholder?: string;
}

const METHODS = [
  ['', 'No'],
  ['pgpmime', 'OpenPGP'],
  ['smime', 'S/MIME'],
] as const;
const DESCRIPTION = { option: 'description', label: 'Description' };
const TYPE = { option: 'type', label: 'Type', placeholder: 'Automatic' };
const DISPOSITION: TagField = {
  option: 'disposition',
  label: 'Show as',
  choices: [
    ['', 'Automatic'],
    ['attachment', 'Attachment'],
    ['inline', 'Inline, in the message'],
  ],
};
const GROUP: TagField = {
  option: 'type',
  label: 'Kind',
  choices: [
    ['', 'Automatic'],
    ['mixed', 'Mixed: one after another'],
    ['alternative', 'Alternative: versions of one text'],
    ['related', 'Related: a page and its images'],
    ['digest', 'Digest: several messages'],
  ],
};
const ENCODING: TagField = {
  option: 'encoding',
  label: 'Encoding',
  choices: [
    ['', 'Automatic'],
    ['base64', 'Base64'],
    ['quoted-printable', 'Quoted-printable'],
    ['8bit', '8bit'],
  ],
};

function mainFields({ name, attributes }: Tag): TagField[] {
  if (name === 'multipart') return [GROUP, DESCRIPTION];
  if (name === 'mml') return [DISPOSITION, DESCRIPTION];
  if (name === 'external') return [{ option: 'url', label: 'Link' }, TYPE, DESCRIPTION];
  const placeholder = attributes.get('filename') ?? attributes.get('name');
  return [
    { option: 'recipient-filename', label: 'Name', placeholder },
    TYPE,
    DISPOSITION,
    DESCRIPTION,
  ];
}

/** The fields of a tag's form. Every option that the tag has gets one, so that a faulty one can be cleared. */
export function tagFields(tag: Tag): { main: TagField[]; more: TagField[] } {
  const main = mainFields(tag);
  const more: TagField[] = [
    ...(tag.name === 'part'
      ? [{ option: 'charset', label: 'Charset', placeholder: 'Automatic' }, ENCODING]
      : []),
    { option: 'id', label: 'Content ID' },
    { option: 'sign', label: 'Sign this part', choices: METHODS },
    { option: 'encrypt', label: 'Encrypt this part', choices: METHODS },
  ];
  const shown = new Set([...main, ...more].map(({ option }) => option));
  if (tag.name === 'part' && fileNamedBy(tag.attributes)) shown.add('filename');
  const others = [...tag.attributes.keys()].filter((option) => !shown.has(option));
  const withOwnValue = (field: TagField): TagField => {
    const value = tag.attributes.get(field.option) ?? '';
    if (!field.choices || field.choices.some(([choice]) => choice === value)) return field;
    return { ...field, choices: [...field.choices, [value, value]] };
  };
  return {
    main: main.map(withOwnValue),
    more: [...more.map(withOwnValue), ...others.map((option) => ({ option, label: option }))],
  };
}
