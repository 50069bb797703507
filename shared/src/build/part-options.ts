import { isCharsetName, isMediaType } from '../draft/media-type';
import type { Labels } from '../mime/leaf';
import { TRANSFER_ENCODINGS, type TransferEncoding } from '../mime/transfer-encoding';
import { fileNamedBy } from '../mml/named-files';
import type { MmlMultipart, MmlPart } from '../mml/parse';
import { tagError } from '../mml/tag';

export interface PartOptions {
  readonly type: string | undefined;
  /** The name of the attached file that is the content, if it is not the text after the tag. */
  readonly file: string | undefined;
  readonly charset: string | undefined;
  readonly encoding: TransferEncoding | undefined;
  readonly labels: Labels;
}

const LABEL_OPTIONS = ['type', 'disposition', 'description', 'id'];
const KNOWN_OPTIONS = {
  multipart: LABEL_OPTIONS,
  part: [
    ...LABEL_OPTIONS,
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
