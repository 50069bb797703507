import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answer } from './answer';
import { OPS } from './op-table';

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
const answerable = cases.filter(({ op }) => OPS.has(op));

test.each(answerable)('answers $id as Emacs does', async ({ op, settings, input, ...rest }) => {
  expect(await answer(JSON.stringify({ op, settings, input }))).toMatchObject(rest.expect);
});

for (const op of new Set(cases.map((each) => each.op))) {
  if (!OPS.has(op)) test.todo(`answers the cases of ${op}`);
}
