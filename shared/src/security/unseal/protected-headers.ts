import { describesContent } from '../../draft/header-kinds';
import { getHeader } from '../../draft/headers';
import { utf8, withCrlf } from '../../mime/bytes';
import { joinBytes } from '../../read/encoded-text';
import { splitHeaderBlock, type RawField } from '../../read/header-block';
import type { MimePart } from '../../read/original';

/** Added on the way, one of these could steer an answer to a stranger (RFC 9788 section 6.2). */
const STEERS_ANSWER =
  /^(?:to|cc|bcc|reply-to|mail-(?:reply|followup|copies)-to|newsgroups|followup-to)$/i;
const OF_THE_ENVELOPE = /^(?:hp-outer|autocrypt-gossip)$/i;

function protectsHeaders({ parameters }: MimePart): boolean {
  return parameters.hp !== undefined || parameters['protected-headers'] === 'v1';
}

function isStructural({ name }: RawField): boolean {
  return describesContent({ name, value: '' }) && name.toLowerCase() !== 'mime-version';
}

function written({ name, value }: RawField): Uint8Array[] {
  return [utf8(`${name}:`), withCrlf(value), utf8(value.at(-1) === 0x0a ? '' : '\r\n')];
}

/** The payload as a message of its own: protected headers take the place of the outer ones. */
export function innerMessage(root: MimePart, payload: MimePart): Uint8Array {
  const { fields, body } = splitHeaderBlock(payload.source);
  const isProtected = protectsHeaders(payload);
  const inner = fields.filter((field) =>
    isProtected ? !OF_THE_ENVELOPE.test(field.name) : isStructural(field),
  );
  const names = new Set(inner.map(({ name }) => name.toLowerCase()));
  // Under the older scheme some programs protect only the subject.
  const isComplete =
    payload.parameters.hp !== undefined || (isProtected && !!getHeader(payload.headers, 'To'));
  const outer = splitHeaderBlock(root.source).fields.filter(
    (field) =>
      !isStructural(field) &&
      !names.has(field.name.toLowerCase()) &&
      !(isComplete && STEERS_ANSWER.test(field.name)),
  );
  return joinBytes([...outer.concat(inner).flatMap(written), utf8('\r\n'), body]);
}
