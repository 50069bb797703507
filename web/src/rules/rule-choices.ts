import type { Condition } from '@sealwax/shared/rules/rule';
import type { SecurityMethod, SecurityMode } from '@sealwax/shared/security/protector';
import { LANGUAGES } from '@sealwax/shared/settings/sections/checks';

type Options<Value> = readonly (readonly [Value, string])[];

/** Titles are a list's keys, so those that repeat are numbered. */
export function orUnchanged<Value>(options: Options<Value>): Options<Value | undefined> {
  const counts = new Map([['No change', 1]]);
  const distinct = options.map(([value, title]) => {
    const count = (counts.get(title) ?? 0) + 1;
    counts.set(title, count);
    return [value, count > 1 ? `${title} (${count})` : title] as const;
  });
  return [[undefined, 'No change'], ...distinct];
}

export const CHOICES = {
  kind: [
    ['recipient', 'Writing to someone'],
    ['newsgroup', 'Posting to a newsgroup'],
    ['header', 'Answering a message with a header'],
  ] as Options<Condition['kind']>,
  language: orUnchanged(Object.entries(LANGUAGES)),
  mode: orUnchanged<SecurityMode>([
    ['sign', 'Sign'],
    ['encrypt', 'Encrypt'],
    ['signencrypt', 'Sign and encrypt'],
  ]),
  method: orUnchanged<SecurityMethod>([
    ['pgpmime', 'OpenPGP'],
    ['pgp', 'Inline OpenPGP'],
    ['smime', 'S/MIME'],
  ]),
};

export const PATTERN_FIELDS = {
  recipient: {
    label: 'Addresses or domains',
    placeholder: 'ana@example.org, example.com',
    help: 'Any one of them, in To, Cc or Bcc. A * stands for any text.',
  },
  newsgroup: {
    label: 'Newsgroups',
    placeholder: 'comp.lang.*, de.test',
    help: 'Any one of them. A * stands for any text.',
  },
  header: {
    label: 'Contains',
    placeholder: '',
    help: 'In any letter case. Leave it empty to match any value.',
  },
};
