export type Verdict =
  | { readonly kind: 'same' }
  /** `reason` names the class of deliberate difference; the case was checked to be in it. */
  | { readonly kind: 'differs'; readonly reason: string }
  | { readonly kind: 'failed'; readonly detail: string };

export interface Suite {
  readonly name: string;
  /** Relative to the samples folder. */
  readonly path: string;
  run(path: string): AsyncIterable<Verdict>;
}

export function compare(input: string, actual: unknown, expected: unknown): Verdict {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  return got === wanted
    ? { kind: 'same' }
    : { kind: 'failed', detail: `${JSON.stringify(input)}: got ${got}, expected ${wanted}` };
}
