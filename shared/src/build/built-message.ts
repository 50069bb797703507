import type { Header } from '../draft/draft';
import type { Submission } from '../protocol/submission';
import type { PartOutline } from './outline';

export interface ArticleFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export interface BuiltMessage {
  /** Empty for an article that is saved as a file and has no mail copy. */
  readonly submissions: Submission[];
  /** With its angle brackets. */
  readonly messageId: string;
  readonly outline: PartOutline;
  /** For an encrypted message, the headers that stay readable from outside. */
  readonly outside?: readonly Header[];
  /** A news article that is to be saved, since it does not go to a gateway. */
  readonly articleFile?: ArticleFile;
}
