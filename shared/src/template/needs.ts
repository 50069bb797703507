import {
  keyOf,
  literalText,
  type TemplateFault,
  type TemplateNode,
  type VariableNode,
} from './nodes';
import { parseTemplate, templateFaults } from './parse';
import type { Template } from './template';

const READS_ORIGINAL = /^(?:original:.*|citation|quote|quote822|text|subject|to|cc)$/;

function variablesIn(nodes: readonly TemplateNode[]): VariableNode[] {
  return nodes.flatMap((node) =>
    node.kind === 'text' ? [] : [node, ...node.args.flatMap(variablesIn)],
  );
}

/** As `templateFaults`, with what can never work in the kind of message that the template starts. */
export function faultsInUse({
  source,
  standardFor,
}: Pick<Template, 'source' | 'standardFor'>): TemplateFault[] {
  const faults = templateFaults(source);
  if (standardFor !== 'new' || faults.length > 0) return faults;
  return variablesIn(parseTemplate(source).nodes)
    .filter((node) => READS_ORIGINAL.test(keyOf(node)))
    .map((node) => ({
      message: `“${keyOf(node)}” reads the message that you answer, and a new message has none. The “message:” variables read the new one.`,
      range: node.range,
    }));
}

/** The library files without which the template fails, each as written and by its last part. */
export function neededFiles(source: string): string[] {
  return variablesIn(parseTemplate(source).nodes)
    .filter(({ category }) => category === 'file' || category === 'attach')
    .filter(({ args }) => !args.some((arg) => literalText(arg)?.trim().toLowerCase() === 'ask'))
    .flatMap(({ name }) => [...new Set([name, name.split(/[/\\]/).at(-1) ?? name])]);
}
