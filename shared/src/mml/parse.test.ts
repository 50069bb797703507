import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MailError } from '../mail-error';
import { parseMml } from './parse';
import { quoteMml } from './quote';

const shape = (node) => (node.kind === 'multipart' ? node.children.map(shape) : node.text);
const pieces = ['<#', '!', '/', 'part', 'multipart', 'secure', 'mml', '>', ' a=', '"', '\n', 'x'];
const soup = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' });

it.each([
  ['', ['']],
  ['a <# b, <#hash>, <#party> and <part>', ['a <# b, <#hash>, <#party> and <part>']],
  ['a\n<#part>\nb\n<#/part>\nc\n', ['a\n', 'b\n', 'c\n']],
  ['<#part>\na\n<#/part>\n\n<#part>\nb', ['a\n', 'b']],
  ['<#multipart>\na\n<#part>\nb\n<#/multipart>\nc', [['a\n', 'b\n'], 'c']],
  ['<#part>\n<#!!part> and <#!mml>', ['<#!part> and <#mml>']],
])('reads %j', (body, expected) => {
  expect(parseMml(body).nodes.map(shape)).toEqual(expected);
});

it('reads the secure tag', () => {
  expect(parseMml('<#secure method=pgpmime mode=sign>\nHi')).toEqual({
    security: { method: 'pgpmime', mode: 'sign' },
    nodes: [{ kind: 'prose', text: 'Hi' }],
  });
});

it.each([
  ['ab<#part type="x>', 2, 8],
  ['ab<#/part>', 2, 10],
  ['a\n<#secure mode=sign>', 2, 21],
  ['<#secure mode=sing>', 0, 19],
  ['<#multipart>\n<#/multipart>', 0, 12],
  ['<#multipart>'.repeat(51), 600, 612],
  ['<#part>'.repeat(5001), 35_000, 35_007],
])('points at the fault (%#)', (body, from, to) => {
  expect(() => parseMml(body)).toThrow(expect.objectContaining({ range: { from, to } }));
});

it('gives back any quoted text as it was', () => {
  const property = fc.property(soup, (text) => {
    expect(parseMml(quoteMml(text)).nodes).toEqual([{ kind: 'prose', text }]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

it('gives parts or a named error for any text', () => {
  const property = fc.property(soup, (text) => {
    try {
      return parseMml(text).nodes.length > 0;
    } catch (error) {
      return error instanceof MailError;
    }
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
