/** One node of a built message's part tree. */
export interface PartOutline {
  readonly type: string;
  readonly filename?: string;
  readonly encoding?: string;
  /** Of the part's body as it is sent, in bytes. */
  readonly size: number;
  readonly children: readonly PartOutline[];
}
