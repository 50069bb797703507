import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { flagOf, OPTION_NAMES, OPTIONS, variableOf } from './options';

const PAGE = new URL('../../../docs/configuration.md', import.meta.url).pathname;

test('the configuration page has the table of options (renew it with `vitest -u`)', async () => {
  const rows = OPTION_NAMES.map((name) => {
    const meaning = OPTIONS[name].replace(/[*_<|~]/g, '\\$&');
    const key = name === 'config' ? '' : `\`${name}\``;
    return `| \`${variableOf(name)}\` | \`--${flagOf(name)}\` | ${key} | ${meaning} |\n`;
  });
  const table = `| Variable | Flag | Key | Meaning |\n| --- | --- | --- | --- |\n${rows.join('')}`;
  const page = readFileSync(PAGE, 'utf8').replace(/^\| Variable.*\n(?:\|.*\n)*/m, () => table);
  expect(page).toContain(table);
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(PAGE);
});

test.each([
  'Dockerfile',
  'docs/deployment.md',
  'relay/deploy/compose.yaml',
  'relay/deploy/sealwax.env.example',
  'relay/deploy/sealwax.service',
])('%s names only variables that exist', (path) => {
  const text = readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
  expect(OPTION_NAMES.map(variableOf)).toEqual(expect.arrayContaining(text.match(/SEALWAX_\w+/g)));
});
