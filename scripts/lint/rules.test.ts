import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from '../steps/workspace.js';

const eslint = new ESLint({ cwd: root });

async function brokenRules(filePath, code) {
  const [result] = await eslint.lintText(code, { filePath });
  return result.messages.map(({ ruleId, message }) => ruleId ?? message);
}

const shared = 'shared/src/example.ts';
const relay = 'relay/src/example.ts';
const web = 'web/src/example.ts';
const component = 'web/src/example.svelte';
const boundaries = 'sealwax/import-boundaries';

test.each([
  [shared, "import '@sealwax/web/main';", boundaries],
  [shared, "export * from '../../relay/src/app';", boundaries],
  [shared, "import 'node:fs';", boundaries],
  [shared, "await import('fs');", boundaries],
  [relay, "export { a } from '@sealwax/shared/mime/writer';", boundaries],
  [relay, "import '../../shared/src/draft/draft';", boundaries],
  [relay, "await import('@sealwax/web/main');", boundaries],
  [web, "export type A = import('@sealwax/relay/app').A;", boundaries],
  [web, "import 'node:path';", boundaries],
  [component, "<script>import '@sealwax/relay/app';</script>", boundaries],
  [shared, 'document.close();', 'no-restricted-globals'],
  [shared, "fetch('/');", 'no-restricted-globals'],
  [shared, "globalThis.fetch('/');", 'no-restricted-globals'],
  [shared, "Buffer.from('');", 'no-restricted-globals'],
  [shared, 'Date.now();', 'no-restricted-properties'],
  [shared, 'Math.random();', 'no-restricted-properties'],
  [shared, 'crypto.getRandomValues(new Uint8Array(1));', 'no-restricted-properties'],
  [shared, 'new Date();', 'no-restricted-syntax'],
  [web, "alert('a');", 'no-alert'],
  [web, "window.prompt('a');", 'no-alert'],
  [component, "<script>confirm('a');</script>", 'no-alert'],
  [component, "{@html 'a'}", 'svelte/no-at-html-tags'],
])('%s may not hold %s', async (file, code, rule) => {
  expect(await brokenRules(file, code)).toEqual([rule]);
});

test.each([
  [shared, "import './mime/writer'; import 'punycode/punycode.js';"],
  [shared, 'new Date(0); new TextEncoder();'],
  ['shared/src/example.test.ts', "import 'node:fs'; Date.now();"],
  [relay, "import '@sealwax/shared/protocol/limits'; import '@sealwax/shared/address/parse';"],
  [relay, "import '@sealwax/shared/mail-error'; import 'node:fs';"],
  [web, "import '@sealwax/shared/mime/writer'; Date.now();"],
])('%s may hold %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual([]);
});
