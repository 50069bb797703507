import { formatDate } from '@sealwax/shared/mime/date';
import { defaultFrom } from '../identities/default-from';
import { openText } from './intake';

const BODY = `This is a sample, so that you have something to answer. Sealwax has no inbox: to answer real mail, save it from your mail program and drop the file here, or paste its source.

> Can a reply keep the levels of a quotation?

It can. Press Reply to quote all of this, or select one sentence first to quote only that.

Then try Sign, Preview, or More, which can search every command. Nobody reads mail to this address.

-- 
Sealwax
`;

/** Its sender is in a domain kept for examples (RFC 2606), so an answer can reach nobody. */
export async function openSample(): Promise<void> {
  const me = await defaultFrom();
  const headers = [
    'From: Sealwax <welcome@example.org>',
    ...(me ? [`To: ${me}`] : []),
    'Subject: Something to answer',
    `Date: ${formatDate(new Date())}`,
    'Message-ID: <welcome@example.org>',
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=utf-8; format=flowed',
  ];
  await openText(`${headers.join('\n')}\n\n${BODY}`);
}
