import { EditorView } from '@codemirror/view';
import { applies, COMMANDS } from '../commands/registry';
import type { Session } from '../compose/session.svelte';
import { emacsEditing } from './emacs-editing';
import { fieldKeys } from './emacs-fields';
import { emacsName, reachableEmacsKey } from './key-names';
import type { Keymap } from './keymap.svelte';

const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'Meta', 'AltGraph'];

export function emacsKeymap(session: Session): Keymap {
  const editing = emacsEditing();
  const bound = COMMANDS.flatMap((command) => {
    const key = command.keys?.emacs;
    return key ? [key, reachableEmacsKey(key)].map((sequence) => ({ sequence, command })) : [];
  });
  let typed = '';

  function onKey(event: KeyboardEvent): boolean {
    if (MODIFIER_KEYS.includes(event.key) || event.getModifierState('AltGraph')) return false;
    const prefix = typed;
    const sequence = `${prefix}${emacsName(event)}`;
    const { target } = event;
    const isField = target instanceof HTMLInputElement;
    const view = target instanceof HTMLElement && !isField ? EditorView.findFromDOM(target) : null;
    const inField = isField ? fieldKeys(target) : {};
    const editingKeys = view ? editing.keys : {};
    const matches = bound.filter((binding) => binding.sequence === sequence);
    const command = matches.find((binding) => applies(binding.command, session))?.command;
    const continues = [
      ...bound.map((binding) => binding.sequence),
      ...Object.keys(editingKeys),
    ].some((other) => other.startsWith(`${sequence} `));
    typed = continues ? `${sequence} ` : '';
    session.echo = continues ? `${sequence}-` : '';

    if (command) command.run(session);
    else if (view && Object.hasOwn(editingKeys, sequence)) editingKeys[sequence]?.(view);
    else if (Object.hasOwn(inField, sequence)) inField[sequence]?.();
    else if (!continues && prefix === '') return false;
    else if (!continues && !sequence.endsWith('C-g')) {
      session.echo = `${sequence} ${matches.length > 0 ? 'does not apply here' : 'is undefined'}`;
    }
    return true;
  }

  return { extension: editing.extension, onKey };
}
