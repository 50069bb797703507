import { RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { lineClassifier, visibleLines } from './colours-lines';
import { decorateVisible } from './colours-visible';

const headerName = Decoration.mark({ class: 'cm-header-name' });
const lineDecorations = new Map<string, Decoration>();

function decorationFor(kind: string): Decoration {
  const attributes = kind === 'signature' ? undefined : { spellcheck: 'false' };
  const decoration =
    lineDecorations.get(kind) ?? Decoration.line({ class: `cm-${kind}`, attributes });
  lineDecorations.set(kind, decoration);
  return decoration;
}

function draw(view: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  const kindOf = lineClassifier(view.state);
  for (const line of visibleLines(view)) {
    const kind = kindOf(line);
    if (kind) builder.add(line.from, line.from, decorationFor(kind));
    const name = kind === 'header' && /^[!-9;-~]+:/.exec(line.text)?.[0];
    if (name) builder.add(line.from, line.from + name.length, headerName);
  }
  return builder.finish();
}

/** Colours quotations, the signature, diffs and headers, and checks spelling only in one's own words. */
export const colours: Extension = [
  decorateVisible(draw),
  EditorView.theme({
    '.cm-quote-1, .cm-diff-head, .cm-header-name': { color: 'var(--quote-1)' },
    '.cm-quote-2': { color: 'var(--quote-2)' },
    '.cm-quote-3': { color: 'var(--quote-3)' },
    '.cm-signature, .cm-separator': { color: 'var(--muted)' },
    '.cm-header-name': { fontWeight: '600' },
    '.cm-diff, .cm-diff-head, .cm-diff-added, .cm-diff-removed': {
      fontFamily: 'var(--mono)',
      fontSize: '0.875em',
    },
    '.cm-diff-added': { color: 'var(--success-ink)' },
    '.cm-diff-removed': { color: 'var(--accent-ink)' },
  }),
];
