import { decodeCodePage, WESTERN } from './code-page';

/** A MAPI property, as .msg files and winmail.dat both hold them (MS-OXCDATA section 2.11). */
export interface Property {
  readonly type: number;
  readonly bytes: Uint8Array;
}

export type Properties = Map<number, Property>;

export interface OutlookAttachment {
  readonly properties: Properties;
  readonly message?: OutlookMessage;
}

export interface OutlookMessage {
  readonly properties: Properties;
  readonly recipients: readonly Properties[];
  readonly attachments: readonly OutlookAttachment[];
}

export const TYPE = { integer: 0x03, object: 0x0d, ansi: 0x1e, unicode: 0x1f, binary: 0x102 };

/** Property ids, from MS-OXPROPS. */
export const ID = {
  messageClass: 0x001a,
  subject: 0x0037,
  submitTime: 0x0039,
  authorName: 0x0042,
  authorAddress: 0x0065,
  transportHeaders: 0x007d,
  recipientType: 0x0c15,
  senderName: 0x0c1a,
  senderAddress: 0x0c1f,
  deliveryTime: 0x0e06,
  text: 0x1000,
  rtf: 0x1009,
  html: 0x1013,
  messageId: 0x1035,
  references: 0x1039,
  inReplyTo: 0x1042,
  displayName: 0x3001,
  address: 0x3003,
  data: 0x3701,
  shortFilename: 0x3704,
  longFilename: 0x3707,
  mediaType: 0x370e,
  contentId: 0x3712,
  smtpAddress: 0x39fe,
  internetCodePage: 0x3fde,
  messageCodePage: 0x3ffd,
  senderSmtpAddress: 0x5d01,
  authorSmtpAddress: 0x5d02,
};

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function integerOf(properties: Properties, id: number): number | undefined {
  const bytes = properties.get(id)?.bytes;
  return bytes && bytes.length >= 4 ? viewOf(bytes).getUint32(0, true) : undefined;
}

/** Stored in tenths of a microsecond since 1601. */
export function timeOf(properties: Properties, id: number): Date | undefined {
  const bytes = properties.get(id)?.bytes;
  if (bytes?.length !== 8) return undefined;
  return new Date(Number(viewOf(bytes).getBigUint64(0, true) / 10_000n) + Date.UTC(1601, 0));
}

/** Mail travels in these charsets, while Outlook stores it in the Windows one for the language. */
const STORED_AS: Readonly<Record<number, number>> = {
  20866: 1251,
  21866: 1251,
  28592: 1250,
  28595: 1251,
  28597: 1253,
  50220: 932,
  50221: 932,
  50222: 932,
  51932: 932,
  65001: WESTERN,
};

/** The code page of a message's 8-bit strings. */
export function codePageOf({ properties }: OutlookMessage): number {
  const internet = integerOf(properties, ID.internetCodePage) ?? WESTERN;
  return integerOf(properties, ID.messageCodePage) ?? STORED_AS[internet] ?? internet;
}

/** The first of these properties that holds any text. */
export function textOf(properties: Properties, codePage: number, ...ids: number[]): string {
  for (const id of ids) {
    const property = properties.get(id);
    if (!property) continue;
    const page = property.type === TYPE.unicode ? 1200 : codePage;
    const text = decodeCodePage(property.bytes, page).replaceAll('\0', '');
    if (text.trim() !== '') return text;
  }
  return '';
}
