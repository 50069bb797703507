import type { DraftFile } from '@sealwax/shared/draft/draft';
import { formatSize } from '@sealwax/shared/protocol/limits';
import type { Session } from '../compose/session.svelte';
import { showToast } from '../ui/toasts.svelte';

const LARGE_BYTES = 1_000_000;
const OFFER_MILLISECONDS = 15_000;

export function largePhotos(files: readonly DraftFile[]): DraftFile[] {
  return files.filter(
    ({ type, size }) => size > LARGE_BYTES && /^image\/(jpeg|png|webp)$/.test(type),
  );
}

export function totalSize(files: readonly DraftFile[]): string {
  return formatSize(files.reduce((sum, { size }) => sum + size, 0));
}

export function offerSmallerPhotos(session: Session, added: readonly DraftFile[]): void {
  const photos = largePhotos(added);
  if (photos.length === 0) return;
  const which = photos.length === 1 ? 'This photo is' : `These ${photos.length} photos are`;
  showToast({
    message: `${which} ${totalSize(photos)}.`,
    milliseconds: OFFER_MILLISECONDS,
    action: {
      title: 'Make smaller',
      run: async () => (await import('./make-smaller')).makePhotosSmaller(session, photos),
    },
  });
}
