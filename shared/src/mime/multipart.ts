import type { Environment } from '../environment';
import { hex } from './bytes';
import { chunksOf, textChunk, type Entity } from './entity';
import { formatField } from './field';
import { formatParameterField, type Parameters } from './parameters';

/** 96 random bits, for values that must be unique and say nothing about the sender. */
export function randomToken(environment: Environment): string {
  return Array.from(environment.randomBytes(12), hex).join('').toLowerCase();
}

export function multipart(
  type: string,
  children: readonly Entity[],
  environment: Environment,
  parameters: Parameters = {},
): Entity {
  // `=_` cannot occur in encoded content, and the rest cannot be guessed by other content.
  const boundary = `=_${randomToken(environment)}`;
  const body = children.flatMap((child, index) =>
    [textChunk(`${index === 0 ? '' : '\r\n'}--${boundary}\r\n`)].concat(chunksOf(child)),
  );
  body.push(textChunk(`\r\n--${boundary}--\r\n`));
  const fields = [formatParameterField('Content-Type', type, { ...parameters, boundary })];
  // RFC 2045 section 6.4: a multipart is labelled with the widest encoding inside it.
  const encoding = children.some((child) => child.encoding === '8bit') ? '8bit' : undefined;
  if (encoding) fields.push(formatField('Content-Transfer-Encoding', [encoding]));
  return { type, encoding, fields, body, children };
}
