import { Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Format } from '@sealwax/shared/draft/format';
import { continueList } from '@sealwax/shared/edit/continue-list';
import { holdsDiff } from '@sealwax/shared/mime/holds-diff';
import type { Session } from '../compose/session.svelte';
import { pastedText } from '../editor/clipboard';

const TOOLBAR_HEIGHT = 72;

function typeTab(view: EditorView): boolean {
  view.dispatch(view.state.replaceSelection('\t'), { scrollIntoView: true, userEvent: 'input' });
  return true;
}

/** Shift+Tab, or Escape and then Tab, still leaves the text. */
const verbatim: Extension = [
  keymap.of([{ key: 'Tab', run: typeTab }]),
  EditorView.theme({
    '.cm-content': { fontFamily: 'var(--mono)', fontSize: '0.875em', tabSize: '8 !important' },
    '@media (pointer: coarse)': { '.cm-content': { fontSize: '1em' } },
  }),
  Prec.high(EditorView.contentAttributes.of({ autocorrect: 'off', autocapitalize: 'off' })),
];

async function pasteRich(view: EditorView, html: string, plain: string): Promise<void> {
  const converter = await import('@sealwax/shared/markdown/from-html').catch(() => undefined);
  const text = pastedText(converter?.htmlToMarkdown(html) ?? plain, view.state);
  view.dispatch(view.state.replaceSelection(text), {
    scrollIntoView: true,
    userEvent: 'input.paste',
  });
}

function nextItem(view: EditorView): boolean {
  const { empty, head } = view.state.selection.main;
  const changes = empty && continueList(view.state.doc.toString(), head);
  if (!changes) return false;
  const selection = { anchor: changes.from + changes.insert.length };
  view.dispatch({ changes, selection, scrollIntoView: true, userEvent: 'input' });
  return true;
}

function markdown(session: Session): Extension {
  return [
    Prec.high(keymap.of([{ key: 'Enter', run: nextItem }])),
    EditorView.scrollMargins.of(() => ({ top: TOOLBAR_HEIGHT })),
    EditorView.domEventHandlers({
      paste({ clipboardData }, view) {
        const html = clipboardData?.getData('text/html');
        const plain = clipboardData?.getData('text/plain') ?? '';
        if (!html || view !== session.view || holdsDiff(plain)) return false;
        void session.track(pasteRich(view, html, plain));
        return true;
      },
    }),
  ];
}

export function editorMode(format: Format, session: Session): Extension {
  if (format === 'text') return [];
  return format === 'verbatim' ? verbatim : markdown(session);
}
