import compoundFile from 'cfb';
import { MailError } from '../../../mail-error';
import { LIMITS } from '../../../protocol/limits';
import { ID, TYPE, viewOf, type OutlookMessage, type Properties } from './properties';
import { toMime } from './to-mime';

interface Folder {
  readonly streams: Map<string, Uint8Array>;
  readonly folders: Map<string, Folder>;
}

const FIXED_PROPERTIES = '__properties_version1.0';
const EMBEDDED_MESSAGE = '__substg1.0_3701000d';
const ENTRY_BYTES = 16;
/** What precedes the entries of the property stream (MS-OXMSG section 2.4.1). */
const HEADER_BYTES = { top: 32, embedded: 24, other: 8 };
const TIME = 0x40;

function readFolders(bytes: Uint8Array): Folder {
  const { FullPaths, FileIndex } = compoundFile.parse(bytes);
  const root: Folder = { streams: new Map(), folders: new Map() };
  for (const [index, path] of FullPaths.entries()) {
    const names = path.toLowerCase().split('/').slice(1);
    const stream = names.pop();
    let folder = root;
    for (const name of names) {
      const child: Folder = folder.folders.get(name) ?? { streams: new Map(), folders: new Map() };
      folder.folders.set(name, child);
      folder = child;
    }
    if (stream) folder.streams.set(stream, new Uint8Array(FileIndex[index]?.content ?? []));
  }
  return root;
}

function readProperties({ streams }: Folder, headerBytes: number): Properties {
  const properties: Properties = new Map();
  const fixed = streams.get(FIXED_PROPERTIES) ?? new Uint8Array();
  const view = viewOf(fixed);
  for (let at = headerBytes; at + ENTRY_BYTES <= fixed.length; at += ENTRY_BYTES) {
    const type = view.getUint16(at, true);
    if (type !== TYPE.integer && type !== TIME) continue;
    const bytes = fixed.subarray(at + 8, at + ENTRY_BYTES);
    properties.set(view.getUint16(at + 2, true), { type, bytes });
  }
  for (const [name, bytes] of streams) {
    const [, id, type] = /^__substg1\.0_(\w{4})(\w{4})$/.exec(name) ?? [];
    if (id && type) properties.set(parseInt(id, 16), { type: parseInt(type, 16), bytes });
  }
  return properties;
}

function readMessageFolder(folder: Folder, depth: number): OutlookMessage {
  if (depth > LIMITS.depth) {
    throw new MailError('too-deep', `Messages are nested past the depth limit of ${LIMITS.depth}.`);
  }
  const children = (prefix: string): Folder[] =>
    [...folder.folders]
      .filter(([name]) => name.startsWith(prefix))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, child]) => child);
  return {
    properties: readProperties(folder, depth === 0 ? HEADER_BYTES.top : HEADER_BYTES.embedded),
    recipients: children('__recip_').map((child) => readProperties(child, HEADER_BYTES.other)),
    attachments: children('__attach_').map((child) => {
      const properties = readProperties(child, HEADER_BYTES.other);
      const inner = child.folders.get(EMBEDDED_MESSAGE);
      if (inner?.streams.has(FIXED_PROPERTIES)) {
        return { properties, message: readMessageFolder(inner, depth + 1) };
      }
      // An OLE object, such as a picture in rich text, keeps its file in one stream.
      const bytes = inner?.streams.get('contents') ?? inner?.streams.get('package');
      if (bytes) properties.set(ID.data, { type: TYPE.binary, bytes });
      return { properties };
    }),
  };
}

/** Turns an Outlook .msg file (MS-OXMSG) into an RFC 5322 message. */
export function convertMsg(bytes: Uint8Array): Uint8Array {
  try {
    const root = readFolders(bytes);
    if (root.streams.has(FIXED_PROPERTIES)) return toMime(readMessageFolder(root, 0));
  } catch (error) {
    if (error instanceof MailError) throw error;
    throw new MailError(
      'damaged-file',
      'This Outlook file is damaged. Save it from Outlook again.',
    );
  }
  throw new MailError(
    'not-mail',
    'This file is not a mail message. It is an Office document, or an Outlook file that is cut short.',
  );
}
