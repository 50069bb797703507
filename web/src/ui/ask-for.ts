import ChoiceDialog from './choice-dialog.svelte';
import { openDialog } from './dialogs.svelte';
import TextDialog from './text-dialog.svelte';

export interface TextQuestion {
  title: string;
  label: string;
  initial?: string;
  multiline?: boolean;
  suggestions?: readonly string[];
}

export interface Choice {
  readonly title: string;
  readonly detail: string;
}

export function askText(question: TextQuestion): Promise<string | undefined> {
  return openDialog(TextDialog, question);
}

/** `empty` is what to say when there is nothing to choose from. */
export async function chooseOne<Item extends Choice>(
  title: string,
  choices: readonly Item[],
  empty: string,
): Promise<Item | undefined> {
  const index = await openDialog(ChoiceDialog, { title, choices, empty });
  return index === undefined ? undefined : choices[index];
}

/** Empty if the user cancels the browser's picker. */
export function pickFiles(options: { accept?: string; multiple?: boolean } = {}): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file' }, options);
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}
