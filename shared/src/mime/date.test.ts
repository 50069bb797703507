import { expect, it } from 'vitest';
import { formatDate } from './date';

it.each([
  [0, 'Tue, 05 Mar 2024 01:00:00 +0000'],
  [-345, 'Tue, 05 Mar 2024 06:45:00 +0545'],
  [210, 'Mon, 04 Mar 2024 21:30:00 -0330'],
])('writes local time %i minutes behind UTC', (minutes, expected) => {
  const date = new Date('2024-03-05T01:00:00Z');
  date.getTimezoneOffset = () => minutes;
  expect(formatDate(date)).toBe(expected);
});
