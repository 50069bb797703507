import {
  Constructed,
  fromBER,
  Integer,
  ObjectIdentifier,
  OctetString,
  Primitive,
  Sequence,
  type AsnType,
} from 'asn1js';

// Readers for ASN.1 of a known shape. Each throws where the shape is another.

export type Node = AsnType | undefined;
export type Bytes = Uint8Array<ArrayBuffer>;

const CONTEXT_CLASS = 3;

export function parse(bytes: Uint8Array): AsnType {
  const { offset, result } = fromBER(bytes, { parseEmbedded: false, maxNodes: 500_000 });
  if (offset < 0) throw new Error(result.error);
  return result;
}

export function children(node: Node): AsnType[] {
  if (node instanceof Constructed) return node.valueBlock.value;
  throw new Error('Expected a sequence');
}

export function oidOf(node: Node): string {
  if (node instanceof ObjectIdentifier) return node.getValue();
  throw new Error('Expected an object identifier');
}

export function numberOf(node: Node): number {
  if (node instanceof Integer) return Number(node.toBigInt());
  throw new Error('Expected an integer');
}

/** BER may cut a string into pieces, and an implicit tag hides its type. */
export function octetsOf(node: Node): Bytes {
  if (!(node instanceof OctetString || node instanceof Primitive)) {
    return new Uint8Array(new OctetString({ value: children(node) as OctetString[] }).getValue());
  }
  return new Uint8Array(node instanceof Primitive ? node.valueBlock.valueHexView : node.getValue());
}

export function hasTag(node: AsnType, tagNumber: number): boolean {
  return node.idBlock.tagClass === CONTEXT_CLASS && node.idBlock.tagNumber === tagNumber;
}

/** The bytes as they were read, which a signature may cover. */
export function sourceOf(node: Node): Bytes {
  if (!node) throw new Error('Expected a value');
  return new Uint8Array(node.valueBeforeDecodeView);
}

export const sequence = (...value: AsnType[]): Sequence => new Sequence({ value });
export const oid = (value: string): AsnType => new ObjectIdentifier({ value });
export const integer = (value: number): AsnType => new Integer({ value });
export const octets = (bytes: Uint8Array): AsnType => new OctetString({ valueHex: bytes });
export const encode = (node: AsnType): Bytes => new Uint8Array(node.toBER());

export function explicit(node: AsnType): AsnType {
  return new Constructed({ idBlock: { tagClass: CONTEXT_CLASS, tagNumber: 0 }, value: [node] });
}
