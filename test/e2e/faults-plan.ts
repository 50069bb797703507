import fc from 'fast-check';
import { NETWORK_FAULTS } from '../support/faulty-proxy';

const STAGES = ['greeting', 'EHLO', 'MAIL', 'RCPT', 'DATA', 'dot'];

/** A fault with a stage strikes when the SMTP conversation next gets there. */
export const FAULTS = [
  ...NETWORK_FAULTS.map((kind) => ({ kind })),
  ...[...STAGES, 'content'].map((stage) => ({ kind: 'drop', stage })),
  ...STAGES.map((stage) => ({ kind: 'defer', stage })),
  ...['RCPT', 'dot'].flatMap((stage) =>
    ['kill', 'reload', 'close', 'offline'].map((kind) => ({ kind, stage })),
  ),
];

/** One entry for each post: first every fault once, then as many clean posts as faulty ones. */
export function planFaults(seed, messages) {
  const shuffles = (list, numRuns) =>
    fc.sample(fc.shuffledSubarray(list, { minLength: list.length }), { seed, numRuns }).flat();
  const mixed = [...FAULTS, ...FAULTS.map(() => undefined)];
  return [...shuffles(FAULTS, 1), ...shuffles(mixed, Math.floor(messages / FAULTS.length))];
}
