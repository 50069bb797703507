import { mkdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root } from './workspace.js';

const LOCK = join(root, '.cache', 'lock');
const HEARTBEAT_MS = 1000;
const ABANDONED_MS = 10_000;

/** @returns {boolean} */
function tryToLock() {
  const held = statSync(LOCK, { throwIfNoEntry: false });
  if (held && Date.now() - held.mtimeMs > ABANDONED_MS) unlock();
  try {
    mkdirSync(LOCK);
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === 'EEXIST') return false;
    throw error;
  }
}

/** @returns {void} */
function unlock() {
  rmSync(LOCK, { recursive: true, force: true });
}

/**
 * Keeps two commands started together from installing or building over each other.
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function exclusively(work) {
  mkdirSync(dirname(LOCK), { recursive: true });
  while (!tryToLock()) await setTimeout(200);
  const heartbeat = setInterval(() => utimesSync(LOCK, new Date(), new Date()), HEARTBEAT_MS);
  try {
    await work();
  } finally {
    clearInterval(heartbeat);
    unlock();
  }
}
