import type { DeliveryOptions } from '@sealwax/shared/protocol/delivery-options';

/** RFC 3461 section 4.2. */
const ORCPT_CHARACTERS = 500;

/** RFC 3461 section 4. */
function xtext(text: string): string {
  return text.replace(/[ +=]/g, (mark) => `+${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** What follows MAIL FROM. `id` comes back in each notification, as Original-Envelope-Id. */
export function mailParameters(options: DeliveryOptions, id: string): string[] {
  const { notify, returned, requireTls } = options;
  return [
    ...(returned ? [`RET=${returned === 'full' ? 'FULL' : 'HDRS'}`] : []),
    ...(notify?.length ? [`ENVID=${xtext(id)}`] : []),
    ...(requireTls ? ['REQUIRETLS'] : []),
  ];
}

/** What follows RCPT TO. */
export function recipientParameters({ notify }: DeliveryOptions, address: string): string[] {
  if (!notify) return [];
  if (notify.length === 0) return ['NOTIFY=NEVER'];
  const original = `ORCPT=rfc822;${xtext(address)}`;
  const fits = /^[ -~]*$/.test(address) && original.length <= ORCPT_CHARACTERS;
  return [`NOTIFY=${notify.join(',').toUpperCase()}`, ...(fits ? [original] : [])];
}
