import { TAG_START } from '../mml/tag';
import { fieldWidth, WIDEST_FIELD } from './align';
import {
  keyOf,
  literalText,
  type TemplateFault,
  type TemplateNode,
  type VariableNode,
} from './nodes';
import { isFixedName } from './variables';

/** RFC 5322 section 3.6.8. */
const HEADER_NAME = /^[!-9;-~]+$/;
const ACTIONS = /^(?:(?:cursor|citation|quote822)$|header:|attach:)/;

/** For the arguments of `file:` and `attach:`. */
export function optionFault(category: string, option: string): string | undefined {
  const known = category === 'file' ? ['ask', 'quote'] : ['ask'];
  return option === '' || known.includes(option.toLowerCase())
    ? undefined
    : `“${option}” is not an argument of “${category}:”, which takes ${known.join(' and ')}.`;
}

function fixedNameFault(node: VariableNode): string | undefined {
  const key = keyOf(node);
  if (!isFixedName(key)) {
    const hint = node.category === '' ? ' For a dollar sign, write “$$”.' : '';
    return `There is no variable “${node.category && `${node.category}:`}${node.name}”.${hint}`;
  }
  if (key === 'original:header') {
    return node.args.length === 1 && node.args[0]?.length
      ? undefined
      : 'Name one header, as in $(original:header?Message-ID).';
  }
  return node.args.length > 0 && !key.endsWith('date') ? `“${key}” takes no arguments.` : undefined;
}

function categoryFault(node: VariableNode): string | undefined {
  const { category, name, args } = node;
  switch (category) {
    case '':
    case 'message':
    case 'original':
      return fixedNameFault(node);
    case 'header':
      if (!HEADER_NAME.test(name)) return `“${name}” cannot be the name of a header.`;
      return args.length === 0 ? `Give a value, as in $(header:${name}?value).` : undefined;
    case 'file':
    case 'attach':
      return args.map((arg) => optionFault(category, literalText(arg)?.trim() ?? '')).find(Boolean);
    case 'cmd':
    case 'ask':
      return undefined;
    case 'python':
      return 'Python is not supported. Write a script in JavaScript and call it with “cmd:”.';
    default:
      return `There is no category “${category}”. Use message, original, header, file, attach, cmd or ask.`;
  }
}

function faultOf(node: VariableNode, isArgument: boolean): string | undefined {
  const picks = /^(?:file|attach)$/.test(node.category) && node.args.length > 0;
  if (node.name === '' && !picks) return 'The variable has no name.';
  if (fieldWidth(node.alignment) > WIDEST_FIELD) {
    return `A field is at most ${WIDEST_FIELD} wide. If “${node.alignment}” is part of the name, put “\\” before it.`;
  }
  if (isArgument && ACTIONS.test(keyOf(node))) return `“${keyOf(node)}” cannot be an argument.`;
  return categoryFault(node);
}

function endsInsideTag(node: TemplateNode | undefined): boolean {
  return (
    node?.kind === 'text' && node.text.slice(node.text.lastIndexOf('>') + 1).search(TAG_START) >= 0
  );
}

/** Unknown names and bad arguments. */
export function meaningFaults(nodes: readonly TemplateNode[], isArgument = false): TemplateFault[] {
  return nodes.flatMap((node, index) => {
    if (node.kind === 'text') return [];
    const message =
      !isArgument && endsInsideTag(nodes[index - 1])
        ? 'A variable cannot stand inside an MML tag.'
        : faultOf(node, isArgument);
    const inner = node.args.flatMap((arg) => meaningFaults(arg, true));
    return message ? [{ message, range: node.range }, ...inner] : inner;
  });
}
