import { DEFAULT_SETTINGS } from '@sealwax/shared/settings/schema';
import { literalText } from '@sealwax/shared/template/nodes';
import { parseTemplate, templateFaults } from '@sealwax/shared/template/parse';
import { expect, test } from 'vitest';
import { sourceFromDraft } from './from-draft';

const sourceOf = (body, subject = '', fileNames = []) =>
  sourceFromDraft({ body }, { subject, fileNames }, DEFAULT_SETTINGS);

test('dollar signs stay text, gaps become variables and the signature is left out', () => {
  expect(sourceOf('Hi ⟦first name⟧, $5 $date\n-- \nAda\n')).toBe(
    'Hi $(message:firstname), $$5 $$date\n',
  );
});

test.each(['a) $date, "b"? \\', 'plan (2)-12', '"quoted"'])(
  'the subject and file name %s read back unchanged',
  (text) => {
    const source = sourceOf('', text, [text]);
    const [header, file] = parseTemplate(source).nodes;
    expect(templateFaults(source)).toEqual([]);
    expect([header.args.map(literalText), file.name]).toEqual([[text], text]);
  },
);
