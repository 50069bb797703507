import { expose } from 'comlink';
import { build } from './build';
import { keyring } from './keyring';
import { read } from './read';
import { unwrapStorageKey, wrapStorageKey } from './storage-key';

const mailWorker = { build, read, wrapStorageKey, unwrapStorageKey, ...keyring };

export type MailWorker = typeof mailWorker;

expose(mailWorker);
