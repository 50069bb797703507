type Attached = { $bytes: [start: number, end: number]; type?: string };

/** Four bytes of length, JSON, and then the bytes of every Blob and Uint8Array in the data. */
export function pack(data: unknown): Blob {
  const parts: Blob[] = [];
  let end = 0;
  const text = JSON.stringify(data, (_, value: unknown) => {
    const part = value instanceof Uint8Array ? new Blob([new Uint8Array(value)]) : value;
    if (!(part instanceof Blob)) return value;
    parts.push(part);
    end += part.size;
    return { $bytes: [end - part.size, end], type: part === value ? part.type : undefined };
  });
  const json = new Blob([text]);
  const length = new DataView(new ArrayBuffer(4));
  length.setUint32(0, json.size);
  return new Blob([length.buffer, json, new Blob(parts)]);
}

/** A copy of the data in which each object is what `replace` gives for it, if it gives anything. */
export async function replaceDeep(
  data: unknown,
  replace: (value: object) => unknown,
): Promise<unknown> {
  if (typeof data !== 'object' || !data || data instanceof Blob || data instanceof Uint8Array)
    return data;
  const replaced = await replace(data);
  if (replaced !== undefined) return replaced;
  const entries: [string, unknown][] = [];
  for (const [name, value] of Object.entries(data))
    entries.push([name, await replaceDeep(value, replace)]);
  return Array.isArray(data) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

export async function unpack(packed: Blob): Promise<unknown> {
  const jsonEnd = 4 + new DataView(await packed.slice(0, 4).arrayBuffer()).getUint32(0);
  return replaceDeep(JSON.parse(await packed.slice(4, jsonEnd).text()), async (value) => {
    if (!('$bytes' in value) || !Array.isArray(value.$bytes)) return undefined;
    const {
      $bytes: [start, end],
      type,
    } = value as Attached;
    const bytes = await packed.slice(jsonEnd + start, jsonEnd + end).arrayBuffer();
    return type === undefined ? new Uint8Array(bytes) : new Blob([bytes], { type });
  });
}
