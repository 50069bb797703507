import { readFile } from 'node:fs/promises';
import { parseAst, type Plugin } from 'vite';

export const EARLY = '?early';

type Node = ReturnType<typeof parseAst>['body'][number];

interface Statement {
  readonly code: string;
  readonly declares: readonly string[];
  readonly mentions: ReadonlySet<string>;
}

/** Every name that may be a variable. A local one of the same name only costs bytes. */
function collectNames(node: unknown, names: Set<string>): Set<string> {
  if (typeof node !== 'object' || node === null) return names;
  const { type, name, computed } = node as { type?: string; name?: string; computed?: boolean };
  if (type === 'Identifier' && name) names.add(name);
  for (const [field, child] of Object.entries(node)) {
    if (computed || (field !== 'key' && field !== 'property')) collectNames(child, names);
  }
  return names;
}

function declaredBy(node: Node): string[] {
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => [...collectNames(id, new Set())]);
  const isNamed = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
  return isNamed && node.id ? [node.id.name] : [];
}

/** The statements that `roots` need, with every bare statement, since it may set one of them up. */
function closure(statements: readonly Statement[], roots: readonly string[]): Set<Statement> {
  const owners = new Map(statements.flatMap((each) => each.declares.map((name) => [name, each])));
  const needed = new Set(
    statements.filter(
      ({ declares }) => declares.length === 0 || declares.some((name) => roots.includes(name)),
    ),
  );
  for (const { mentions } of needed) {
    for (const name of mentions) {
      const owner = owners.get(name);
      if (owner) needed.add(owner);
    }
  }
  return needed;
}

function split(source: string, path: string, roots: readonly string[]): [string, string] {
  const { body } = parseAst(source);
  const text = ({ start, end }: Node): string => source.slice(start, end);
  const imports = body.filter((node) => node.type === 'ImportDeclaration');
  const exports = body.filter(({ type }) => type.startsWith('Export')).map(text);
  const statements = body
    .filter(({ type }) => !/^(?:Import|Export)/.test(type))
    .map((node) => ({
      code: text(node),
      declares: declaredBy(node),
      mentions: collectNames(node, new Set()),
    }));
  const needed = closure(statements, roots);
  const names = [...needed].flatMap(({ declares }) => declares).join(', ');
  const code = (isEarly: boolean): string[] =>
    statements.filter((each) => needed.has(each) === isEarly).map((each) => each.code);
  const mentioned = new Set([...needed].flatMap(({ mentions }) => [...mentions]));
  const earlyImports = imports.filter(({ specifiers }) =>
    specifiers.some(({ local }) => mentioned.has(local.name)),
  );
  const link = `import { ${names} } from ${JSON.stringify(path + EARLY)};`;
  return [
    [...earlyImports.map(text), ...code(true), `export { ${names} };`].join('\n'),
    [...imports.map(text), link, ...code(false), ...exports].join('\n'),
  ];
}

/**
 * A bundler puts a module in one chunk, with all of it that any chunk uses. So a package that is
 * one large module brings into the first load what only Vim keys or a search panel need. This cuts
 * such a package in two: the named exports with what they use, and the rest.
 */
export function splitModules(earlyExports: Record<string, readonly string[]>): Plugin {
  return {
    name: 'split-modules',
    apply: 'build',
    enforce: 'pre',
    async load(id) {
      const path = id.replace(EARLY, '');
      const [, roots] =
        Object.entries(earlyExports).find(([name]) => path.endsWith(`/${name}/dist/index.js`)) ??
        [];
      if (!roots) return undefined;
      const [early, rest] = split(await readFile(path, 'utf8'), path, roots);
      return { code: id === path ? rest : early, moduleSideEffects: false };
    },
  };
}
