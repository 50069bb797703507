import type { Component } from 'svelte';

/** The prop through which a dialog gives its answer. No answer means that it was dismissed. */
export interface Closable<Answer> {
  close(answer?: Answer): void;
}

type AnswerOf<Props> = Props extends Closable<infer Answer> ? Answer : never;

interface OpenDialog {
  readonly component: Component<object>;
  readonly props: object;
}

let open = $state.raw<readonly OpenDialog[]>([]);

export function openDialogs(): readonly OpenDialog[] {
  return open;
}

export function openDialog<Props extends Closable<never>>(
  component: Component<Props>,
  props: Omit<Props, 'close'>,
): Promise<AnswerOf<Props> | undefined> {
  return new Promise((resolve) => {
    const close = (answer?: AnswerOf<Props>): void => {
      open = open.filter((other) => other !== dialog);
      resolve(answer);
    };
    const dialog = { component: component as Component<object>, props: { ...props, close } };
    open = [...open, dialog];
  });
}
