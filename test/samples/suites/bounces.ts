import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getHeader } from '@sealwax/shared/draft/headers';
import { MailError } from '@sealwax/shared/mail-error';
import { passOn, send } from '../../support/responses';
import { compare, type Suite, type Verdict } from '../suite';

/** Two reports of successful delivery are filed among the bounces. */
const NOT_BOUNCES = /^not-bounces|lhost-amazonses-12|rfc3464-28/;

/** The samples have no expected values, so a cruder reading than the product's is the judge. */
function holdsCopy(source: string): boolean {
  const body = source.slice(source.search(/\n\r?\n/));
  return /^ *(?:received|message-id|return-path):/im.test(body) && /^ *(?:from|to):/im.test(body);
}

async function judge(name: string, bytes: Buffer): Promise<Verdict> {
  try {
    const response = await passOn('recover', bytes);
    if (NOT_BOUNCES.test(name)) return { kind: 'failed', detail: `${name} was taken for a bounce` };
    // The addresses of the samples were rewritten, and not all of them are valid any more.
    await send(response, { From: 'ada@example.org', To: 'bo@example.org', 'Reply-To': '' });
    if (response.notes.some((note) => note.includes('only the headers'))) {
      return { kind: 'differs', reason: 'only the headers came back, and a note says so' };
    }
    const { headers, body } = response.draft;
    const isMessage =
      body.trim() !== '' && ['To', 'Subject', 'Message-ID'].some((key) => getHeader(headers, key));
    return compare(name, isMessage, true);
  } catch (error) {
    const code = error instanceof MailError ? error.code : String(error);
    if (NOT_BOUNCES.test(name)) return compare(name, code, 'not-a-bounce');
    return code === 'missing-original' && !holdsCopy(bytes.toString('latin1'))
      ? { kind: 'differs', reason: 'the original did not come back, and a message says so' }
      : { kind: 'failed', detail: `${name}: ${String(error)}` };
  }
}

export const bounceSuite: Suite = {
  name: 'Bounces',
  path: 'bounces',
  async *run(path) {
    for (const name of await readdir(path, { recursive: true })) {
      if (!/\.(?:eml|mbox)$/.test(name)) continue;
      const source = await readFile(join(path, name), 'latin1');
      const messages = name.endsWith('.mbox')
        ? source.split(/(?<=\n\r?\n)(?=From \S+ +\w{3} \w{3} )/)
        : [source];
      for (const [index, message] of messages.entries()) {
        yield await judge(`${name} #${index + 1}`, Buffer.from(message, 'latin1'));
      }
    }
  },
};
