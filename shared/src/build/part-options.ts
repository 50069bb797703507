import { isCharsetName, isMediaType } from '../draft/media-type';
import type { Labels } from '../mime/leaf';
import { TRANSFER_ENCODINGS, type TransferEncoding } from '../mime/transfer-encoding';
import { fileNamedBy } from '../mml/named-files';
import type { MmlMultipart, MmlNode, MmlPart } from '../mml/parse';
import { partRequestsOf, SECURITY_METHODS } from '../mml/secure-tag';
import { tagError } from '../mml/tag';
import type { SecurityRequest } from '../security/protector';

export interface PartOptions {
  readonly type: string | undefined;
  /** The name of the attached file that is the content, if it is not the text after the tag. */
  readonly file: string | undefined;
  readonly charset: string | undefined;
  readonly encoding: TransferEncoding | undefined;
  readonly labels: Labels;
}

const COMMON_OPTIONS = ['type', 'disposition', 'description', 'id', 'sign', 'encrypt'];
const KNOWN_OPTIONS = {
  multipart: COMMON_OPTIONS,
  part: [
    ...COMMON_OPTIONS,
    'filename',
    'recipient-filename',
    'name',
    'nofile',
    'charset',
    'encoding',
  ],
};

/** An option that is not understood stops the build: it may have asked for protection. */
export function readOptions(node: MmlPart | MmlMultipart): PartOptions {
  const { attributes, kind } = node;
  const unknown = [...attributes.keys()].find((key) => !KNOWN_OPTIONS[kind].includes(key));
  if (unknown) throw tagError(node, `The option “${unknown}” of “<#${kind}>” is not supported.`);
  const option = (name: string, isValid: (value: string) => boolean): string | undefined => {
    const value = attributes.get(name);
    if (value === undefined || isValid(value)) return value;
    throw tagError(node, `“${value}” is not a valid ${name} for a ${kind}.`);
  };

  const fullType = (type: string): string =>
    (kind === 'multipart' ? `multipart/${type.replace(/^multipart\//i, '')}` : type).toLowerCase();
  const type = option('type', (value) => isMediaType(fullType(value)));
  const encoding = option('encoding', (value) => TRANSFER_ENCODINGS.some((name) => name === value));
  const file = fileNamedBy(attributes);
  // The folders of the sender's machine are not for recipients to see.
  const ownName = file?.split('/').at(-1) ?? attributes.get('filename');
  const filename = attributes.get('recipient-filename') ?? ownName ?? attributes.get('name');
  const disposition = option('disposition', (value) => /^(?:inline|attachment)$/i.test(value));
  return {
    type: type && fullType(type),
    file,
    charset: option('charset', isCharsetName),
    encoding: TRANSFER_ENCODINGS.find((name) => name === encoding),
    labels: {
      filename,
      disposition: disposition?.toLowerCase() ?? (filename ? 'attachment' : undefined),
      description: attributes.get('description'),
      id: option('id', (value) => /^<?[!-;=?-~]+>?$/.test(value))?.replace(/[<>]/g, ''),
    },
  };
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
