import { sizeOf, type Entity } from '../mime/entity';

/** One node of a built message's part tree. */
export interface PartOutline {
  readonly type: string;
  readonly filename?: string;
  readonly encoding?: string;
  /** Of the part's body as it is sent, in bytes. */
  readonly size: number;
  readonly children: readonly PartOutline[];
}

export function outlineOf({ type, filename, encoding, body, children }: Entity): PartOutline {
  return { type, filename, encoding, size: sizeOf(body), children: children.map(outlineOf) };
}
