import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { root } from '../steps/workspace.js';

/**
 * What each package's source may import from the workspace, as paths from the root.
 * @type {Record<string, { reaches: RegExp, node: boolean, rule: string }>}
 */
const BOUNDARIES = {
  shared: {
    reaches: /^shared\//,
    node: false,
    rule: 'shared imports no other workspace package and no Node module',
  },
  web: {
    reaches: /^(web|shared)\//,
    node: false,
    rule: 'web imports only shared, and no Node module',
  },
  relay: {
    reaches: /^(relay\/|package\.json$|shared\/src\/(protocol\/|address\/|mail-error(\.[jt]s)?$))/,
    node: true,
    rule: "relay imports only shared's protocol/, address/ and mail-error",
  },
};

/**
 * @param {string} path
 * @returns {string}
 */
function fromRoot(path) {
  return relative(root, resolve(root, path)).replaceAll(sep, '/');
}

/**
 * @param {string} specifier
 * @param {string} importer
 * @returns {string | undefined} Undefined for a package from outside the workspace.
 */
function workspacePath(specifier, importer) {
  if (specifier.startsWith('.')) return fromRoot(resolve(dirname(importer), specifier));
  const [scope, name, ...path] = specifier.split('/');
  return scope === '@sealwax' ? fromRoot(`${name}/src/${path.join('/')}`) : undefined;
}

/**
 * ESLint's own no-restricted-imports sees neither `import()` nor where a relative path leads.
 * @type {import('eslint').Rule.RuleModule}
 */
export const importBoundaries = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const boundary = BOUNDARIES[fromRoot(context.filename).split('/')[0] ?? ''];
    if (!boundary) return {};
    return {
      /** @param {import('eslint').Rule.Node & { value: unknown }} node */
      ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType) > Literal.source'(
        node,
      ) {
        const specifier = String(node.value);
        const path = workspacePath(specifier, context.filename);
        const allowed =
          path === undefined ? boundary.node || !isBuiltin(specifier) : boundary.reaches.test(path);
        if (!allowed) {
          context.report({ node, message: `Cannot import ${specifier}: ${boundary.rule}.` });
        }
      },
    };
  },
};
