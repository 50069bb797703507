import {
  readDeliveryOptions,
  type DeliveryOptions,
} from '@sealwax/shared/protocol/delivery-options';
import { LIMITS } from '@sealwax/shared/protocol/limits';
import type { Envelope } from '@sealwax/shared/protocol/submission';
import { isPath } from '../smtp/path';
import type { Upstream } from '../smtp/upstream';
import { Refusal } from './answer';

export interface SubmissionRequest {
  readonly key: string;
  readonly envelope: Envelope;
  /** The name in `Sealwax-Server`; null for the default. */
  readonly server: string | null;
  readonly options: DeliveryOptions;
  /** From Content-Length; a chunked upload has none. */
  readonly size: number | undefined;
}

const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
/** RFC 5321 section 4.5.3.1: 64 for the local part and 255 for the domain. */
const ADDRESS_BYTES = 320;

export function readKey(text: string | null): string {
  // The IETF draft that defines the header writes the key in quotes.
  const key = (text ?? '').replace(/^"(.*)"$/, '$1').toLowerCase();
  if (!UUID.test(key)) throw new Refusal(400, 'The Idempotency-Key must be a UUID.');
  return key;
}

function decodeAddress(header: string, encoded: string): string {
  try {
    if (/^[ -~]*$/.test(encoded)) return decodeURIComponent(encoded);
  } catch {
    // Reported below, like raw bytes.
  }
  throw new Refusal(400, `An address in ${header} is not percent-encoded UTF-8.`);
}

function readAddresses(headers: Headers, header: string, domain?: string): string[] {
  const items = (headers.get(header) ?? '').split(',').map((item) => item.trim());
  const complete = (address: string): string =>
    domain && !address.includes('@') ? `${address}@${domain}` : address;
  const addresses = new Set(
    items.filter(Boolean).map((item) => complete(decodeAddress(header, item))),
  );
  for (const address of addresses) {
    if (Buffer.byteLength(address) > ADDRESS_BYTES) {
      throw new Refusal(
        400,
        `An address in ${header} is longer than the limit of ${ADDRESS_BYTES} bytes.`,
      );
    }
    if (!isPath(address)) {
      throw new Refusal(
        400,
        `${JSON.stringify(address)} in ${header} is not an address that can be sent.`,
      );
    }
  }
  return [...addresses];
}

export function readRequest(headers: Headers, upstream: Upstream): SubmissionRequest {
  if (!/^message\/rfc822\s*(?:;|$)/i.test(headers.get('Content-Type') ?? '')) {
    throw new Refusal(400, 'The Content-Type must be message/rfc822.');
  }
  const key = readKey(headers.get('Idempotency-Key'));
  const [from, another] = readAddresses(headers, 'Envelope-From');
  if (!from || another) throw new Refusal(400, 'Envelope-From must hold exactly one address.');
  const server = headers.get('Sealwax-Server') || null;
  const to = readAddresses(headers, 'Envelope-To', upstream.find(server)?.recipientDomain);
  if (to.length === 0) throw new Refusal(400, 'Envelope-To must hold at least one address.');
  if (to.length > LIMITS.recipients) {
    throw new Refusal(
      400,
      `The message has ${to.length} recipients, and the limit is ${LIMITS.recipients}.`,
    );
  }
  const { options, fault } = readDeliveryOptions((name) => headers.get(`Sealwax-${name}`));
  if (fault) throw new Refusal(400, `Sealwax-${fault}`);
  return {
    key,
    envelope: { from, to },
    server,
    options,
    size: Number(headers.get('Content-Length')) || undefined,
  };
}
