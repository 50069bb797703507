import type { Range } from '../mail-error';

export interface TextNode {
  readonly kind: 'text';
  /** With `$$` and escapes resolved. */
  readonly text: string;
  readonly range: Range;
}

export interface VariableNode {
  readonly kind: 'variable';
  /** In lower case; empty for the unnamed category. */
  readonly category: string;
  /** As written. */
  readonly name: string;
  readonly args: readonly (readonly TemplateNode[])[];
  /** Such as `+20!`, or empty. */
  readonly alignment: string;
  readonly range: Range;
}

export type TemplateNode = TextNode | VariableNode;

export interface TemplateFault {
  readonly message: string;
  readonly range: Range;
}

/** Undefined if the nodes hold a variable. */
export function literalText(nodes: readonly TemplateNode[]): string | undefined {
  return nodes.every((node) => node.kind === 'text')
    ? nodes.map(({ text }) => text).join('')
    : undefined;
}

/** `original:date`, or `date` in the unnamed category. */
export function keyOf({ category, name }: VariableNode): string {
  return (category && `${category}:`) + name.toLowerCase();
}
