import type { Draft } from '../draft/draft';
import { setHeader } from '../draft/headers';
import { signatureFor } from '../edit/signature';
import { MailError } from '../mail-error';
import type { Original } from '../read/original';
import { align } from './align';
import type { LibraryFile, TemplateContext } from './context';
import { today } from './dates';
import { optionFault } from './faults';
import { fillingsInHeader, knownValue } from './fill-gaps';
import { fillingsOf, withFillings } from './fillings';
import { gapMark, isGapName } from './gap-marks';
import { withHeaderGapsNoted } from './gaps';
import { isPhrase, joinedHeader } from './header-values';
import { keyOf, type TemplateNode, type VariableNode } from './nodes';
import { citation, originalAsFile, originalField, originalText } from './original-values';
import { commandOutput, fileText, libraryFile, unlessCancelled } from './outside-values';
import { headerValue, textOf, type Piece } from './pieces';

const MOST_CHARACTERS = 50_000_000;
const LONGEST_HEADER = 65_536;
const MOST_ACTIONS = 500;

/** What one run of a template has done so far, besides making text. */
export interface Expansion {
  readonly context: TemplateContext;
  readonly answers: Map<string, string>;
  readonly files: LibraryFile[];
  /** With the headers set so far. */
  draft: Draft;
  usesOriginal: boolean;
  characters: number;
  actions: number;
}

/** Undefined is a value that is not known yet. */
type Result = string | Piece[] | undefined;

function tooMuch(what: string): MailError {
  return new MailError('template-limit', `A template may ${what}.`);
}

function originalFor(node: VariableNode, run: Expansion): Original {
  run.usesOriginal = true;
  if (run.context.original) return run.context.original;
  throw new MailError(
    'no-original',
    `“${keyOf(node)}” needs a message to answer or forward, and this draft has none.`,
  );
}

function unnamedValue(node: VariableNode, argument: string, run: Expansion): Result {
  const { context, draft } = run;
  const name = node.name.toLowerCase();
  switch (name) {
    case 'cursor':
      return [{ kind: 'cursor', text: '' }];
    case 'date':
      return today(argument, context);
    case 'signature':
      return signatureFor(context, draft);
    case 'citation':
      return citation(originalFor(node, run), context);
    case 'quote':
    case 'text':
      return originalText(originalFor(node, run), context, name === 'quote');
    case 'quote822':
      run.files.push(...originalAsFile(originalFor(node, run), context));
      return [];
    default:
      if (name === 'sender' && !context.original) return joinedHeader(draft.headers, 'From');
      return originalField(name, argument, originalFor(node, run));
  }
}

async function fileValue(
  { category, name }: VariableNode,
  args: readonly string[],
  run: Expansion,
): Promise<Result> {
  const fault = args.map((arg) => optionFault(category, arg)).find(Boolean);
  if (fault) throw new MailError('template-syntax', fault);
  const options = args.map((arg) => arg.toLowerCase());
  const file = await libraryFile(name, options.includes('ask'), run.context);
  if (category === 'file') return fileText(file, options.includes('quote'), run.context);
  run.files.push(file);
  return [];
}

function headerSet(name: string, pieces: readonly Piece[], run: Expansion): Result {
  const value = headerValue(name, pieces);
  if (value.length > LONGEST_HEADER) throw tooMuch('set a header of up to 65,536 characters');
  run.draft = withHeaderGapsNoted(
    { ...run.draft, headers: setHeader(run.draft.headers, name, value) },
    pieces.some(({ kind }) => kind === 'gap') ? [name] : [],
  );
  if (run.context.followsHeaders)
    run.draft = withFillings(run.draft, [
      ...fillingsOf(run.draft),
      ...fillingsInHeader(name, pieces),
    ]);
  return [];
}

async function valueOf(node: VariableNode, run: Expansion): Promise<Result> {
  const { category, name } = node;
  const key = keyOf(node);
  if (/^(?:header:|attach:|quote822)/.test(key) && ++run.actions > MOST_ACTIONS) {
    throw tooMuch(`add up to ${MOST_ACTIONS} headers and files`);
  }
  const expanded: Piece[][] = [];
  for (const arg of node.args) {
    const pieces: Piece[][] = [];
    for (const inner of arg) pieces.push(await expandNode(inner, run));
    expanded.push(pieces.flat());
  }
  if (category === 'header') return headerSet(name, expanded.flat(), run);
  const gap = expanded.flat().find(({ kind }) => kind === 'gap');
  if (gap)
    throw new MailError('template-gap', `“${key}” needs ${gap.text}, which is not known yet.`);
  const args = expanded.map((pieces) => textOf(pieces).trim());
  const whole = expanded.map(textOf).join(',').trim();
  switch (category) {
    case '':
      return unnamedValue(node, whole, run);
    case 'original':
      return originalField(name.toLowerCase(), whole, originalFor(node, run));
    case 'message':
      return isGapName(key) ? knownValue(key, run.draft) : undefined;
    case 'cmd':
      return commandOutput(name, args, run.draft, run.context);
    case 'ask': {
      const answer = run.answers.get(key) ?? unlessCancelled(await run.context.ask(name));
      run.answers.set(key, answer);
      return answer;
    }
    default:
      return fileValue(node, args, run);
  }
}

/** The node must be free of faults. A value is never read as a template again. */
export async function expandNode(node: TemplateNode, run: Expansion): Promise<Piece[]> {
  if (node.kind === 'text') return [{ kind: 'written', text: node.text }];
  const key = keyOf(node);
  const value = await valueOf(node, run);
  if (value === undefined && isGapName(key)) {
    return [{ kind: 'gap', text: gapMark(key, node.alignment) }];
  }
  const pieces: Piece[] = Array.isArray(value)
    ? value
    : [
        {
          kind: 'value',
          text: align((value ?? '').replace(/\r\n?/g, '\n'), node.alignment),
          isPhrase: isPhrase(key) && node.category !== 'ask',
          ...(node.category === 'message' &&
            isGapName(key) && { mark: gapMark(key, node.alignment) }),
        },
      ];
  run.characters += Math.max(value?.length ?? 0, textOf(pieces).length);
  if (run.characters > MOST_CHARACTERS) throw tooMuch('make up to 50 million characters');
  return pieces;
}
