import { randomBytes } from 'node:crypto';
import { buildSubmissions } from '@sealwax/shared/build/build-submissions';
import MailComposer from 'nodemailer/lib/mail-composer';
import { buildContext, draftOf } from '../../support/build-message';
import { inTurn, milliseconds, timeBeside, type Row } from '../measure';

export const row: Row = async () => {
  const content = randomBytes(25_000_000);
  const input = { files: { 'data.bin': content } };
  const peer = (): Promise<Buffer> =>
    new MailComposer({
      from: 'Ada Tester <ada@example.org>',
      to: 'ana@example.org',
      text: 'Hello.\n',
      attachments: [{ filename: 'data.bin', content }],
    })
      .compile()
      .build();
  const times = await inTurn(
    () => milliseconds(() => buildSubmissions(draftOf(input), buildContext(input))),
    () => milliseconds(peer),
  );
  return [timeBeside('Build a message with a 25 MB attachment', 'MailComposer', times, 0.5)];
};
