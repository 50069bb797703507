import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answer } from './answer';

interface Case {
  id: string;
  op: string;
  settings: object;
  input: object;
  expect: object;
}

const folder = new URL('fixtures/', import.meta.url);
const cases = readdirSync(folder)
  .filter((name) => name.endsWith('.jsonl'))
  .flatMap((name) => readFileSync(new URL(name, folder), 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line) as Case);

test.each(cases)('answers $id as Emacs does', async ({ op, settings, input, ...rest }) => {
  expect(await answer(JSON.stringify({ op, settings, input }))).toMatchObject(rest.expect);
});
