import { EditorView, WidgetType } from '@codemirror/view';

type Press = (view: EditorView, position: number) => void;

/** A button in the text. A style draws its label, so that no keyboard or search takes it for a word. */
export class InlineButton extends WidgetType {
  readonly #label: string;
  readonly #className: string;
  readonly #press: Press;

  constructor(label: string, className: string, press: Press) {
    super();
    this.#label = label;
    this.#className = className;
    this.#press = press;
  }

  override eq(other: InlineButton): boolean {
    return other.#label === this.#label && other.#className === this.#className;
  }

  toDOM(view: EditorView): HTMLElement {
    const button = document.createElement('button');
    button.type = 'button';
    button.className = `cm-inline-button ${this.#className}`;
    button.ariaLabel = this.#label;
    button.onclick = () => this.#press(view, view.posAtDOM(button));
    return button;
  }
}

export const inlineButtonTheme = EditorView.theme({
  '.cm-inline-button': {
    position: 'relative',
    maxWidth: '95%',
    minHeight: '24px',
    padding: '0 10px',
    border: '1px solid var(--hairline)',
    borderRadius: '12px',
    background: 'var(--wash)',
    color: 'var(--ink)',
    font: 'var(--text-small) / 22px var(--sans)',
    textAlign: 'start',
    overflowWrap: 'anywhere',
    cursor: 'pointer',
    '&::before': { content: 'attr(aria-label)' },
    '&:hover': { borderColor: 'var(--outline)' },
  },
  '.cm-inline-button.cm-quiet': { background: 'none', color: 'var(--muted)' },
  '@media (pointer: coarse)': {
    '.cm-inline-button::after': { content: '""', position: 'absolute', inset: '-11px 0' },
  },
});
