import type { DraftFile } from '../draft/draft';
import { MailError } from '../mail-error';
import { formatDate } from '../mime/date';
import type { Labels } from '../mime/leaf';
import type { Parameters } from '../mime/parameters';
import { TRANSFER_ENCODINGS, type TransferEncoding } from '../mime/transfer-encoding';
import { fileNamedBy } from '../mml/named-files';
import { DATE_OPTIONS, fullType, optionFault, TYPE_PARAMETERS } from '../mml/options';
import type { MmlNode, MmlPart, MmlTagged } from '../mml/parse';
import { partRequestsOf, SECURITY_METHODS } from '../mml/secure-tag';
import { tagError, type Attributes } from '../mml/tag';
import type { SecurityRequest } from '../security/protector';

export interface PartOptions {
  readonly type: string | undefined;
  /** The name of the attached file that is the content, if it is not the text after the tag. */
  readonly file: string | undefined;
  readonly charset: string | undefined;
  readonly encoding: TransferEncoding | undefined;
  /** Of Content-Type. */
  readonly parameters: Parameters;
  readonly labels: Labels;
}

function wireValue(name: string, value: string): string {
  if (name !== 'expiration' && !DATE_OPTIONS.includes(name)) return value;
  // RFC 2183 section 2 wants a numeric zone.
  return /\d \w{3} \d{4} [\d:]+ [+-]\d{4}$/.test(value) ? value : formatDate(new Date(value));
}

function parametersOf(attributes: Attributes, names: readonly string[]): Parameters {
  const given = [...attributes].filter(([name]) => names.includes(name));
  return Object.fromEntries(given.map(([name, value]) => [name, wireValue(name, value)]));
}

function labelsOf({ kind, attributes }: MmlTagged): Labels {
  const isExternal = kind === 'external';
  // The folders of the sender's machine are not for recipients to see.
  const ownName = attributes.get('filename')?.split('/').at(-1) ?? attributes.get('name');
  const filename = attributes.get('recipient-filename') ?? (isExternal ? undefined : ownName);
  const facts = parametersOf(attributes, isExternal ? DATE_OPTIONS : [...DATE_OPTIONS, 'size']);
  const implied = filename ? 'attachment' : Object.keys(facts).length > 0 ? 'inline' : undefined;
  return {
    filename: filename || undefined,
    facts,
    disposition: attributes.get('disposition')?.toLowerCase() ?? implied,
    description: attributes.get('description'),
    id: attributes.get('id')?.replace(/[<>]/g, ''),
  };
}

/** An option that is not understood stops the build: it may have asked for protection. */
export function readOptions(node: MmlTagged): PartOptions {
  const { attributes, kind } = node;
  for (const [name, value] of attributes) {
    const fault = optionFault(kind, name, value);
    if (fault) throw tagError(node, fault);
  }
  const type = attributes.get('type');
  return {
    type: type && fullType(kind, type),
    file: kind === 'part' ? fileNamedBy(attributes) : undefined,
    charset: attributes.get('charset'),
    encoding: TRANSFER_ENCODINGS.find((name) => name === attributes.get('encoding')?.toLowerCase()),
    parameters: parametersOf(attributes, TYPE_PARAMETERS[kind]),
    labels: labelsOf(node),
  };
}

export function attachedFile(node: MmlPart, name: string, files: readonly DraftFile[]): DraftFile {
  const file = files.find((other) => other.name === name);
  if (!file) {
    throw new MailError(
      'missing-file',
      `The file “${name}” is not attached to this draft. Attach it, or remove its tag.`,
      node.range,
    );
  }
  if (node.text.trim() === '') return file;
  throw tagError(
    node,
    `The text after the tag of “${name}” would be lost. Put “<#/part>” before it.`,
  );
}

/** The protection that a part asks for itself, innermost first. */
export function readRequests(node: MmlNode): SecurityRequest[] {
  if (node.kind === 'prose') return [];
  const requests = partRequestsOf(node);
  if (requests) return requests;
  throw tagError(node, `“sign” and “encrypt” take a method (${SECURITY_METHODS.join(', ')}).`);
}

export function withoutRequests(node: MmlNode): MmlNode {
  if (node.kind === 'prose') return node;
  const kept = [...node.attributes].filter(([name]) => name !== 'sign' && name !== 'encrypt');
  return { ...node, attributes: new Map(kept) };
}
