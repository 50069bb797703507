import { Compartment, type Extension } from '@codemirror/state';
import { ViewPlugin, type EditorView, type PluginValue } from '@codemirror/view';

/** Extensions that arrive or change after an editor is made, kept alike in every view of a draft. */
export class Addons {
  readonly #compartment = new Compartment();
  readonly #named = new Map<string, Extension>();
  readonly #views = new Set<EditorView>();

  /** For a new view's configuration. */
  extension(): Extension {
    const membership = ViewPlugin.define((view): PluginValue => {
      this.#views.add(view);
      return { destroy: () => this.#views.delete(view) };
    });
    return [membership, this.#compartment.of([...this.#named.values()])];
  }

  set(name: string, extension: Extension): void {
    this.#named.set(name, extension);
    const effects = this.#compartment.reconfigure([...this.#named.values()]);
    for (const view of this.#views) view.dispatch({ effects });
  }
}
