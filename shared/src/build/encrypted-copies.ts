import type { Submission } from '../protocol/submission';
import type { SecurityRequest } from '../security/protector';
import { recipientsOf } from './addressing';
import { gossipHeaders } from './autocrypt';
import type { BuiltMessage } from './built-message';
import type { BuildContext } from './context';
import { encryptionKeys } from './encryption-keys';
import { assertCopiesSize } from './size-limits';
import { writeMessage, type Composition } from './write-message';

function readingFilesOnce(context: BuildContext): BuildContext {
  const contents = new Map<string, Promise<Uint8Array>>();
  return {
    ...context,
    readFile(file) {
      const content = contents.get(file.id) ?? context.readFile(file);
      contents.set(file.id, content);
      return content;
    },
  };
}

/**
 * A ciphertext names the keys that open it. So To and Cc share one copy, and each Bcc recipient
 * gets one of their own. Nothing in a copy depends on who else is hidden.
 */
export async function buildEncrypted(
  mail: Composition,
  recipients: readonly string[],
  requests: readonly SecurityRequest[],
  outerContext: BuildContext,
): Promise<BuiltMessage> {
  const context = readingFilesOnce(outerContext);
  const { from, messageId, security } = mail;
  // Every missing key is named at once, and before any work is done.
  const methods = requests.filter(({ mode }) => mode !== 'sign').map(({ method }) => method);
  for (const method of new Set(methods)) {
    await encryptionKeys(method, { ...context, sender: from, readers: recipients });
  }

  const visible = await recipientsOf(mail.headers, context.settings, ['To', 'Cc']);
  const hidden = recipients.filter((address) => !visible.includes(address));
  const audiences = [visible, ...hidden.map((address) => [address])];
  const [first = [], ...others] = audiences.filter((audience) => audience.length > 0);
  const canGossip = security?.method === 'pgpmime' && security.mode !== 'sign';
  const composition = { ...mail, gossip: canGossip ? await gossipHeaders(visible, context) : [] };

  const { bytes, outline, outside } = await writeMessage(composition, context, first);
  assertCopiesSize(others.length + 1, bytes.length);
  const submissions: Submission[] = [{ from, to: first, bytes }];
  for (const to of others) {
    submissions.push({ from, to, bytes: (await writeMessage(composition, context, to)).bytes });
  }
  return { submissions, messageId, outline, outside };
}
