import {
  insertSignature,
  markExcerpt,
  markVerbatim,
} from '@sealwax/shared/commands/text/inserting';
import { goToBody, goToSignature } from '@sealwax/shared/commands/text/moving';
import { quoteOriginal, replyHere, rewrapQuotations } from '@sealwax/shared/commands/text/quoting';
import {
  deleteToSignature,
  elide,
  keepOnlySelection,
  rot13,
  rotate,
} from '@sealwax/shared/commands/text/reshaping';
import { editOps } from './edit';

export const TEXT_OPS = editOps({
  'yank-original': () => [quoteOriginal],
  'fill-yanked-message': () => [rewrapQuotations],
  'newline-and-reformat': () => [replyHere],
  'elide-region': () => [elide],
  'kill-to-signature': () => [deleteToSignature],
  'delete-not-region': () => [keepOnlySelection],
  'caesar-buffer-body': (args) =>
    typeof args.rotate === 'number' ? [rotate, String(args.rotate)] : [rot13],
  'mark-inserted-region': ({ verbatim }) => [verbatim ? markVerbatim : markExcerpt],
  'insert-signature': () => [insertSignature],
  'goto-body': () => [goToBody],
  'goto-signature': () => [goToSignature],
});
