import type { Envelope } from './submission';

/** Proxies commonly refuse a header line above 8 KB. */
const VALUE_LENGTH = 7000;

function encodeAddress(address: string): string {
  return encodeURIComponent(address).replaceAll('%40', '@');
}

/** The `Envelope-From` and `Envelope-To` request headers; the latter repeats for a long list. */
export function envelopeHeaders(envelope: Envelope): [string, string][] {
  const headers: [string, string][] = [['Envelope-From', encodeAddress(envelope.from)]];
  let value = '';
  for (const address of envelope.to.map(encodeAddress)) {
    if (value && value.length + address.length >= VALUE_LENGTH) {
      headers.push(['Envelope-To', value]);
      value = '';
    }
    value += value ? `,${address}` : address;
  }
  headers.push(['Envelope-To', value]);
  return headers;
}
