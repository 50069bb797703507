import { expose } from 'comlink';
import { decrypt, encrypt, type Progress } from '../backup/cipher';
import { pack, unpack } from '../backup/pack';

/** A worker of its own, so that ending it cancels any step at once. */
const backupWorker = {
  write: (data: unknown, passphrase: string, onProgress: Progress): Promise<Blob> =>
    encrypt(pack(data), passphrase, onProgress),
  read: async (file: Blob, passphrase: string, onProgress: Progress): Promise<unknown> =>
    unpack(await decrypt(file, passphrase, onProgress)),
};

export type BackupWorker = typeof backupWorker;

expose(backupWorker);
