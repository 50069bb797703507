import { openDialog } from './dialogs.svelte';
import QuestionDialog from './question-dialog.svelte';

export interface Question {
  title: string;
  message: string;
  /** The buttons' labels; each says what it does. */
  yes: string;
  no?: string;
}

export async function ask(question: Question): Promise<boolean> {
  return (await openDialog(QuestionDialog, question)) ?? false;
}
