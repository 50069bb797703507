import { expect, test } from 'vitest';
import { describeNextStep, describeReasons, describeState } from './delivery-state';

test('a restored message names the backup and the time that it was meant for', () => {
  const restored = { madeAt: Date.UTC(2031, 5, 15), scheduledFor: Date.UTC(2032, 5, 15) };
  const message = { restored, deliveries: [{ state: 'unknown' }] };
  expect(describeState(message)).toBe('Restored from a backup');
  expect(describeNextStep(message)).toMatch(/backup was made.*2031.*scheduled for.*2032/);
});

test.each([
  [[{ address: 'bo@x.org', code: 550, text: 'No such user' }], []],
  [[], ['Refused: 550 No such user']],
])('a reply is not repeated above the recipients %j', (recipients, reasons) => {
  const result = { message: 'Refused: 550 No such user', recipients };
  expect(describeReasons({ deliveries: [{ state: 'refused', result }] })).toEqual(reasons);
});
