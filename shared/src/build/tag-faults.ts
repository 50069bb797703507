import type { DraftFile } from '../draft/draft';
import { MailError } from '../mail-error';
import type { MmlNode, MmlTagged } from '../mml/parse';
import type { Settings } from '../settings/schema';
import { encodeText } from './charset';
import { enclosedFields } from './enclosed-message';
import { accessParameters } from './external-body';
import { onlyText } from './inline-pgp';
import { attachedFile, readOptions, readRequests, withoutRequests } from './part-options';

async function tryTag(
  node: MmlTagged,
  files: readonly DraftFile[],
  settings: Settings,
): Promise<void> {
  const { file, charset } = readOptions(node);
  if (readRequests(node)[0]?.method === 'pgp') onlyText([withoutRequests(node)]);
  if (node.kind === 'external') accessParameters(node);
  if (node.kind === 'mml') await enclosedFields(node, settings);
  if (node.kind !== 'part') return;
  if (file !== undefined) attachedFile(node, file, files);
  else if (charset) await encodeText(node, node.text, charset);
}

function taggedIn(nodes: readonly MmlNode[]): MmlTagged[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'prose') return [];
    return 'children' in node ? [node, ...taggedIn(node.children)] : [node];
  });
}

/** What the build would refuse each tag for, found by the build's own steps. No file is read. */
export async function tagFaults(
  nodes: readonly MmlNode[],
  files: readonly DraftFile[],
  settings: Settings,
): Promise<MailError[]> {
  const faults: MailError[] = [];
  for (const node of taggedIn(nodes)) {
    await tryTag(node, files, settings).catch((error: unknown) => {
      if (!(error instanceof MailError)) throw error;
      faults.push(new MailError(error.code, error.message, node.range));
    });
  }
  return faults;
}
