import { expect, test } from 'vitest';
import { serverFor, serverObstacle } from './server-choice';

const smtp = (...names) => ({ mode: 'smtp', servers: names.map((name) => ({ name })) }) as never;
const catcher = { mode: 'catcher', servers: [{ name: 'catcher' }] } as never;

test('a message is queued for its identity’s server, or for the default by its own name', () => {
  expect(serverFor(smtp('main', 'lists'), 'lists')).toBe('lists');
  expect(serverFor(smtp('main', 'lists'))).toBe('main');
  expect(serverFor(catcher, 'lists')).toBe('catcher');
  expect(serverFor(undefined)).toBe('default');
});

test.each([
  ['main', smtp('lists', 'main'), true],
  ['default', smtp('main'), true],
  ['catcher', catcher, true],
  ['lists', smtp('main'), false],
  ['catcher', smtp('main'), false],
  ['default', catcher, false],
])('queued for %s, with the status %j, it may go: %s', (server, status, mayGo) => {
  expect(serverObstacle(server, status) === undefined).toBe(mayGo);
});
