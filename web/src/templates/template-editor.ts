import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { parseTemplate, templateFaults } from '@sealwax/shared/template/parse';
import { VARIABLES } from '@sealwax/shared/template/variables';
import { caretKeys } from '../editor/caret-keys';
import { prose } from '../editor/prose';
import { attachSource } from './from-draft';
import { listLibrary } from './library';

/** The part of a variable's example that is the user's to replace. */
const EXAMPLE = /Label|Text(?=\))|name\.\w+|Message-ID|whoami/;
const variableMark = Decoration.mark({ class: 'cm-variable' });

const marks = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const source = doc.toString();
  const variables = parseTemplate(source)
    .nodes.filter(({ kind }) => kind === 'variable')
    .map(({ range }) => variableMark.range(range.from, range.to));
  const faults = templateFaults(source)
    .filter(({ range }) => range.from < range.to)
    .map(({ message, range }) =>
      Decoration.mark({ class: 'cm-fault', attributes: { title: message } }).range(
        range.from,
        range.to,
      ),
    );
  return Decoration.set(variables.concat(faults), true);
});

const theme = EditorView.theme({
  '&.cm-editor': {
    border: '1px solid var(--outline)',
    borderRadius: 'var(--radius)',
    background: 'var(--paper)',
  },
  '&.cm-editor.cm-focused': { outline: '2px solid var(--focus)', outlineOffset: '1px' },
  '&.cm-editor .cm-content': { minHeight: '11rem', padding: '8px 10px' },
  '&.cm-editor.cm-empty::before': { content: '"Type $ for a variable"', top: '8px', left: '10px' },
  '.cm-variable': {
    borderRadius: '3px',
    // The browser copies a background into an inline style when a mark is typed over.
    boxShadow: 'inset 0 0 0 1em var(--wash)',
    color: 'var(--quote-1)',
  },
  '.cm-fault': { textDecoration: 'underline wavy var(--accent-ink)' },
  '.cm-tooltip': {
    border: '1px solid var(--hairline)',
    borderRadius: 'var(--radius)',
    background: 'var(--raised)',
    boxShadow: 'var(--shadow)',
    overflow: 'hidden',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: 'min(26rem, 80vw)',
    maxHeight: '14rem',
    font: 'var(--text-small) / 1.4 var(--sans)',
    '& > li': { padding: '5px 10px', lineHeight: 'inherit', whiteSpace: 'normal' },
    '& > li[aria-selected]': { background: 'var(--accent-wash)', color: 'inherit' },
  },
  '.cm-completionDetail': {
    display: 'block',
    margin: '0',
    fontStyle: 'normal',
    color: 'var(--muted)',
  },
});

/** Leaves the example in it selected, to be typed over. */
export function insertVariable(
  view: EditorView,
  insert: string,
  { from, to }: { from: number; to: number } = view.state.selection.main,
): void {
  const example = EXAMPLE.exec(insert);
  const anchor = from + (example?.index ?? insert.length);
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor, head: anchor + (example?.[0].length ?? 0) },
    userEvent: 'input.complete',
    scrollIntoView: true,
  });
  view.focus();
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const typed = context.matchBefore(/\$+\(?[\w:.-]*/);
  const dollars = typed?.text.lastIndexOf('$') ?? 0;
  // Two dollar signs are one that is meant as text.
  if (dollars % 2 === 1 || (!typed && !context.explicit)) return null;
  const variables = VARIABLES.map(({ insert, summary }): Completion => ({
    label: insert,
    detail: summary,
    apply: (view, _completion, from, to) => insertVariable(view, insert, { from, to }),
  }));
  const files = (await listLibrary().catch(() => [])).map(({ name }) => ({
    label: attachSource(name),
    detail: 'Attaches this file from your library',
  }));
  const sought =
    typed?.text
      .slice(dollars + 1)
      .replace('(', '')
      .toLowerCase() ?? '';
  // Enter after a name that is written out must start a new line.
  if (VARIABLES.some(({ insert }) => insert === typed?.text.toLowerCase())) return null;
  return {
    from: typed ? typed.from + dollars : context.pos,
    options: [...variables, ...files].filter(({ label }) => label.toLowerCase().includes(sought)),
    filter: false,
  };
}

export function templateEditor(source: string, onchange: (source: string) => void): EditorView {
  return new EditorView({
    doc: source,
    extensions: [
      prose('Template'),
      caretKeys,
      Prec.high(EditorView.contentAttributes.of({ autocorrect: 'off' })),
      theme,
      marks,
      autocompletion({ override: [complete], icons: false }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onchange(state.doc.toString());
      }),
    ],
  });
}
