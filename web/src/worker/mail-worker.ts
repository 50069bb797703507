import { expose } from 'comlink';
import { build } from './build';
import { readContactFile } from './contacts';
import { keyring } from './keyring';
import { read } from './read';
import { unwrapStorageKey, wrapStorageKey } from './storage-key';
import { readTeamFolder } from './team';

const mailWorker = {
  build,
  readContactFile,
  readTeamFolder,
  read,
  wrapStorageKey,
  unwrapStorageKey,
  ...keyring,
};

export type MailWorker = typeof mailWorker;

expose(mailWorker);
