import globals from 'globals';

/** Host globals that only compute, and that Node, pages and workers all have. */
const PORTABLE = new Set([
  'AbortController',
  'AbortSignal',
  'atob',
  'Blob',
  'btoa',
  'CompressionStream',
  'crypto',
  'DecompressionStream',
  'ReadableStream',
  'structuredClone',
  'TextDecoder',
  'TextDecoderStream',
  'TextEncoder',
  'TextEncoderStream',
  'TransformStream',
  'URL',
  'URLSearchParams',
  'WritableStream',
]);

const hostGlobals = Object.keys({ ...globals.browser, ...globals.worker, ...globals.node });
const passItIn = 'The clock and randomness are passed to shared as an Environment.';

/**
 * Keeps shared free of the DOM, Node, the network, the clock and randomness.
 * @type {import('eslint').Linter.RulesRecord}
 */
export const pureLibraryRules = {
  'no-restricted-globals': [
    'error',
    ...[...hostGlobals, 'globalThis']
      .filter((name) => !PORTABLE.has(name))
      .map((name) => ({ name, message: 'shared uses no DOM, Node API or network.' })),
  ],
  'no-restricted-properties': [
    'error',
    { object: 'Date', property: 'now', message: passItIn },
    { object: 'Math', property: 'random', message: passItIn },
    { object: 'crypto', property: 'getRandomValues', message: passItIn },
    { object: 'crypto', property: 'randomUUID', message: passItIn },
  ],
  'no-restricted-syntax': [
    'error',
    { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: passItIn },
    { selector: 'CallExpression[callee.name="Date"]', message: passItIn },
  ],
};
