import type { Extension, Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { QUOTED } from '@sealwax/shared/mml/quote';
import { tagsIn } from '@sealwax/shared/mml/scan';
import type { Tag } from '@sealwax/shared/mml/tag';
import { isSourceView, visibleLines } from '../editor/colours-lines';
import { decorateVisible } from '../editor/colours-visible';
import { InlineButton, inlineButtonTheme } from '../editor/inline-button';
import { showError } from '../ui/toasts.svelte';
import { tagLabel } from './tag-label';

const coloured = Decoration.mark({ class: 'cm-tag', attributes: { spellcheck: 'false' } });
const hidden = Decoration.replace({});

function openOptions(view: EditorView, position: number): void {
  import('./edit-tag').then(({ editTagAt }) => editTagAt(view, position)).catch(showError);
}

function chip(tag: Tag): Decoration {
  const className = tag.closing ? 'cm-chip cm-quiet' : 'cm-chip';
  return Decoration.replace({ widget: new InlineButton(tagLabel(tag), className, openOptions) });
}

function draw(view: EditorView): DecorationSet {
  const isSource = isSourceView(view.state);
  const ranges: Range<Decoration>[] = [];
  for (const { text, from } of visibleLines(view)) {
    if (!text.includes('<#')) continue;
    for (const tag of tagsIn(text)) {
      const decoration = isSource || tag.name === 'secure' ? coloured : chip(tag);
      ranges.push(decoration.range(from + tag.range.from, from + tag.range.to));
    }
    for (const { index } of isSource ? [] : text.matchAll(QUOTED))
      ranges.push(hidden.range(from + index + 2, from + index + 3));
  }
  return Decoration.set(ranges, true);
}

const plugin = decorateVisible(draw);

/** A hidden `!` goes only with its `#`: deleting it alone would bring a pasted tag to life unseen. */
function atoms(view: EditorView): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  view.plugin(plugin)?.decorations.between(0, view.state.doc.length, (from, to, value) => {
    if (value !== coloured) ranges.push(value.range(value === hidden ? from - 1 : from, to));
  });
  return Decoration.set(ranges, true);
}

/** Tags as chips in the form, and as coloured text in the source view. */
export const tagChips: Extension = [
  plugin,
  EditorView.atomicRanges.of(atoms),
  inlineButtonTheme,
  EditorView.theme({
    '.cm-tag': { color: 'var(--quote-3)' },
    '@media (pointer: coarse), (max-width: 720px)': {
      '.cm-inline-button.cm-chip': { minHeight: '44px', margin: '2px 0', padding: '0 14px' },
      '.cm-inline-button.cm-chip::after': { content: 'none' },
    },
    '.cm-fault .cm-chip': {
      borderColor: 'var(--accent-ink)',
      background: 'var(--accent-wash)',
      textDecoration: 'underline wavy var(--accent-ink)',
    },
  }),
];
