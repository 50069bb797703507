import { expose } from 'comlink';
import { build } from './build';
import { keyring } from './keyring';
import { read } from './read';

const mailWorker = { build, read, ...keyring };

export type MailWorker = typeof mailWorker;

expose(mailWorker);
