import { expose } from 'comlink';
import { build } from './build';
import { keyring } from './keyring';

const mailWorker = { build, ...keyring };

export type MailWorker = typeof mailWorker;

expose(mailWorker);
