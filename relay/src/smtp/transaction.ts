import type { DeliveryOptions } from '@sealwax/shared/protocol/delivery-options';
import type { Envelope } from '@sealwax/shared/protocol/submission';

export interface Transaction {
  readonly id: string;
  readonly envelope: Envelope;
  readonly size: number | undefined;
  readonly smtpUtf8: boolean;
  /** Only those that the server supports. */
  readonly options: DeliveryOptions;
  /** First read once every recipient is accepted. The dot follows its end, but never a throw. */
  readonly content: AsyncIterable<Uint8Array>;
}

/** RFC 3461 section 4.2. */
const ORCPT_CHARACTERS = 500;

/** RFC 3461 section 4. */
function xtext(text: string): string {
  return text.replace(/[ +=]/g, (mark) => `+${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** What follows MAIL FROM. `id` comes back in each notification, as Original-Envelope-Id. */
function mailParameters(options: DeliveryOptions, id: string): string[] {
  const { notify, returned, requireTls } = options;
  return [
    ...(returned ? [`RET=${returned === 'full' ? 'FULL' : 'HDRS'}`] : []),
    ...(notify?.length ? [`ENVID=${xtext(id)}`] : []),
    ...(requireTls ? ['REQUIRETLS'] : []),
  ];
}

/** What follows RCPT TO. */
function recipientParameters({ notify }: DeliveryOptions, address: string): string[] {
  if (!notify) return [];
  if (notify.length === 0) return ['NOTIFY=NEVER'];
  const original = `ORCPT=rfc822;${xtext(address)}`;
  const fits = /^[ -~]*$/.test(address) && original.length <= ORCPT_CHARACTERS;
  return [`NOTIFY=${notify.join(',').toUpperCase()}`, ...(fits ? [original] : [])];
}

/** nodemailer sees UTF-8 only in the envelope, and has one ORCPT for all recipients. */
export function withParameters(command: string, { id, options, smtpUtf8 }: Transaction): string {
  if (command.startsWith('RCPT TO:<')) {
    const address = command.slice('RCPT TO:<'.length, -1);
    return [command, ...recipientParameters(options, address)].join(' ');
  }
  if (!command.startsWith('MAIL FROM:')) return command;
  const addUtf8 = smtpUtf8 && !/> SMTPUTF8[^>]*$/.test(command);
  return [command, ...(addUtf8 ? ['SMTPUTF8'] : []), ...mailParameters(options, id)].join(' ');
}
