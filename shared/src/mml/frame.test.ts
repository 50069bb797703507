import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attachedName, attachmentTag, joinBody, secureLine, securityOf, splitBody } from './frame';
import { quoteMml } from './quote';

const SIGN = { method: 'pgpmime', mode: 'sign' };
const tagOf = (name) => attachmentTag({ id: '1', name, type: 'text/plain', size: 1 });
const pieces = [
  'a',
  '\n',
  '"',
  '\\',
  '>',
  '<#',
  '<#part ',
  '<#/part>\n',
  tagOf('a'),
  secureLine(SIGN),
];
const text = fc.string({ unit: fc.constantFrom(...pieces) });

it('joins any split body back as it was', () => {
  fc.assert(
    fc.property(text, (body) => joinBody(splitBody(body)) === body),
    { seed: 1 },
  );
});

it('gives back any prose, file names and request', () => {
  const request = fc.constantFrom(SIGN, undefined);
  const property = fc.property(request, text, fc.array(text), (security, prose, names) => {
    const frame = {
      secure: secureLine(security),
      text: quoteMml(prose),
      attachments: names.map(tagOf),
    };
    expect(splitBody(joinBody(frame))).toEqual(frame);
    expect(frame.attachments.map(attachedName)).toEqual(names);
    expect(securityOf(joinBody(frame))).toEqual(security);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

it('leaves a part with its own content in the text', () => {
  expect(splitBody('<#part filename=a nofile=yes>\n<b>\n<#/part>\n').attachments).toEqual([]);
});
