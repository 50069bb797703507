import type { Draft, DraftFile } from '@sealwax/shared/draft/draft';
import { imageMarkdown } from '@sealwax/shared/markdown/links';
import { attachmentTag } from '@sealwax/shared/mml/frame';

function references(file: DraftFile): [tag: string, mark: string] {
  return [attachmentTag(file), imageMarkdown(file.name)];
}

/** True if the body names the file only as attaching it did, so that `swapFile` finds every place. */
export function canRename({ body }: Draft, file: DraftFile): boolean {
  const [tag, mark] = references(file);
  const rest = body.replaceAll(tag, '').replaceAll(mark, '');
  return (
    body.includes(tag) && ![file.name, encodeURI(file.name)].some((name) => rest.includes(name))
  );
}

export function swapFile(draft: Draft, before: DraftFile, after: DraftFile): Draft {
  if (!draft.files.some(({ id }) => id === before.id)) return draft;
  const [oldTag, oldMark] = references(before);
  const [newTag, newMark] = references(after);
  return {
    ...draft,
    body: draft.body.replaceAll(oldTag, () => newTag).replaceAll(oldMark, () => newMark),
    files: draft.files.map((file) => (file.id === before.id ? after : file)),
  };
}
