import type { EditCommand } from '../command';
import {
  quoteOriginal,
  quoteDraft,
  pasteAsQuotation,
  quote,
  unquote,
  replyHere,
  rewrapQuotations,
} from './quoting';
import { rewrap, elide, keepOnlySelection, deleteToSignature, rot13, rotate } from './reshaping';
import {
  insertSignature,
  markExcerpt,
  markVerbatim,
  insertFile,
  insertFileVerbatim,
} from './inserting';
import { goToBody, goToSignature } from './moving';

export const TEXT_COMMANDS: readonly EditCommand[] = [
  quoteOriginal,
  quoteDraft,
  pasteAsQuotation,
  quote,
  unquote,
  replyHere,
  rewrapQuotations,
  rewrap,
  elide,
  keepOnlySelection,
  deleteToSignature,
  rot13,
  rotate,
  insertSignature,
  markExcerpt,
  markVerbatim,
  insertFile,
  insertFileVerbatim,
  goToBody,
  goToSignature,
];
