export interface OpenOptions {
  /** From 0 to 1. */
  onProgress?(fraction: number): void;
  readonly signal?: AbortSignal;
}

export async function bytesOf(
  blob: Blob,
  from?: number,
  to?: number,
): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.slice(from, to).arrayBuffer());
}

/** The offset of each piece in turn, with progress reported and cancelling heeded between them. */
export function* offsetsIn(blob: Blob, step: number, options: OpenOptions): Generator<number> {
  for (let offset = 0; offset < blob.size; offset += step) {
    options.signal?.throwIfAborted();
    yield offset;
    options.onProgress?.(Math.min(1, (offset + step) / blob.size));
  }
}

/** Options for a step that makes up only a stretch of the whole. */
export function stretch(options: OpenOptions, from: number, to: number): OpenOptions {
  return {
    signal: options.signal,
    onProgress: (fraction) => options.onProgress?.(from + fraction * (to - from)),
  };
}

const singleByte = new TextDecoder('windows-1252');

/** One character for each byte, so that a match's offset is that of its bytes. */
export function searchable(bytes: Uint8Array): string {
  return singleByte.decode(bytes);
}
