import { formatTextField } from './encoded-words';
import type { Chunk, Entity } from './entity';
import { formatField } from './field';
import { formatParameterField, type Parameters } from './parameters';
import { encodeQuotedPrintable } from './quoted-printable';
import type { TransferEncoding } from './transfer-encoding';

export interface Content {
  readonly type: string;
  readonly parameters?: Parameters;
  readonly encoding: TransferEncoding;
  readonly bytes: Uint8Array;
}

export interface Labels {
  readonly disposition?: string;
  readonly filename?: string;
  /** The other parameters of Content-Disposition: the size and dates. */
  readonly facts?: Parameters;
  readonly description?: string;
  /** Without angle brackets. */
  readonly id?: string;
}

export function labelFields({ disposition, filename, facts, description, id }: Labels): string[] {
  const fields: string[] = [];
  if (disposition)
    fields.push(formatParameterField('Content-Disposition', disposition, { filename, ...facts }));
  if (description?.trim()) fields.push(formatTextField('Content-Description', description));
  if (id) fields.push(formatField('Content-ID', [`<${id}>`]));
  return fields;
}

function encode({ encoding, bytes }: Content): Chunk {
  if (encoding === 'base64') return { kind: 'base64', bytes };
  return {
    kind: 'raw',
    bytes: encoding === 'quoted-printable' ? encodeQuotedPrintable(bytes) : bytes,
  };
}

export function leaf(content: Content, labels: Labels = {}): Entity {
  const { type, parameters, encoding } = content;
  const { filename } = labels;
  // `name` is for old readers, which show an enclosed message by its subject in any case.
  const name = type === 'message/rfc822' ? undefined : filename;
  const fields = [
    formatParameterField('Content-Type', type, { ...parameters, name: parameters?.name ?? name }),
    formatField('Content-Transfer-Encoding', [encoding]),
    ...labelFields(labels),
  ];
  return { type, filename, encoding, fields, body: [encode(content)], children: [] };
}
