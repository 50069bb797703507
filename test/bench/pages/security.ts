import { attachmentTag } from '@sealwax/shared/mml/frame';
import { LIMITS } from '@sealwax/shared/protocol/limits';
import { resolveSettings } from '@sealwax/shared/settings/schema';
import { createMessage, encrypt, generateKey, sign } from 'openpgp';
import { mailWorker } from '../../../web/src/worker/client';
import { milliseconds } from '../measure';

export type Job = 'sign' | 'signencrypt';

const ADDRESS = 'ada@example.org';
const PASSPHRASE = 'seven green lanterns';
const file = { id: 'file', name: 'data.bin', type: 'application/octet-stream', size: 25_000_000 };

function randomBlob(size: number): Blob {
  const bytes = new Uint8Array(size);
  for (let from = 0; from < size; from += 65_536)
    crypto.getRandomValues(bytes.subarray(from, from + 65_536));
  return new Blob([bytes]);
}

async function prepare(): Promise<Record<'ours' | 'peer', (job: Job) => Promise<number>>> {
  const worker = mailWorker();
  const files = new Map([[file.id, randomBlob(file.size)]]);
  const key = await worker.makeKey({
    name: 'Ada',
    addresses: [ADDRESS],
    passphrase: PASSPHRASE,
    years: null,
  });
  await worker.unlockKey(key, PASSPHRASE, 60);
  const headers = ['From', 'To', 'Subject'].map((name) => ({ name, value: ADDRESS }));
  const build = (tag: string): ReturnType<typeof worker.build> => {
    const draft = { headers, body: `${tag}Hello.\n${attachmentTag(file)}`, files: [file] };
    return worker.build(draft, files, resolveSettings(), LIMITS.messageBytes, [], [key]);
  };

  const text = (await (await build('')).submissions[0]?.content.text()) ?? '';
  const { privateKey } = await generateKey({ userIDs: { email: ADDRESS }, format: 'object' });
  return {
    // From the attachment's Blob to the finished message's, through the app's own worker.
    ours: (job) => milliseconds(() => build(`<#secure method=pgpmime mode=${job}>\n`)),
    async peer(job) {
      const options = { message: await createMessage({ text }), signingKeys: privateKey };
      return milliseconds(() =>
        job === 'sign'
          ? sign({ ...options, detached: true })
          : encrypt({ ...options, encryptionKeys: privateKey.toPublic() }),
      );
    },
  };
}

const jobs = prepare();
Object.assign(window, { time: async (side: 'ours' | 'peer', job: Job) => (await jobs)[side](job) });
