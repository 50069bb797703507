import type { DraftFile } from '../draft/draft';
import type { Environment } from '../environment';
import type { Identity } from '../identity/identity';
import type { KeyRecord } from '../security/key-record';
import type { Protector, SecurityMethod } from '../security/protector';
import type { Settings } from '../settings/schema';
import type { ProsePlan } from './prose-plan';

export interface BuildContext extends Environment {
  readonly settings: Settings;
  /** They hold the secrets for Cancel-Lock. */
  readonly identities: readonly Identity[];
  /** The whole keyring: the user's own keys and other people's. */
  readonly keys: readonly KeyRecord[];
  /** The relay's limit in bytes, where it is known. Otherwise the default limit holds. */
  readonly sizeLimit?: number;
  readFile(file: DraftFile): Promise<Uint8Array>;
  /** Called only for a draft that asks for protection. */
  protector(method: SecurityMethod): Promise<Protector>;
}

/** For writing one copy of a message. */
export interface CopyContext extends BuildContext {
  readonly sender: string;
  readonly prose?: ProsePlan;
  /** Who besides the sender can open what is encrypted in this copy. */
  readonly readers: readonly string[];
}
