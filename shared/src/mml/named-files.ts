import type { MmlNode } from './parse';
import type { Attributes } from './tag';

/** The attached file that is a part's content. With `nofile=yes`, `filename` is only a name. */
export function fileNamedBy(attributes: Attributes): string | undefined {
  return attributes.get('nofile') === 'yes' ? undefined : attributes.get('filename');
}

/** The name in each tag that stands for an attached file, in order. */
export function namedFiles(nodes: readonly MmlNode[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'prose' || node.kind === 'external') return [];
    return node.kind === 'part' ? (fileNamedBy(node.attributes) ?? []) : namedFiles(node.children);
  });
}
