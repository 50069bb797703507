import { expect, test } from 'vitest';
import { withTeamIdentities } from './identities';

const identity = (id, address, more) => ({ id, address, cancelSecret: id, ...more });
const noted = identity('noted', 'Ada@example.org', { remembered: true });
const [made, teams] = ['made', 'team'].map((id) => identity(id, 'ada@example.org'));

test.each([
  [[noted], [], 'noted noted'],
  [[noted], [teams], 'team noted'],
  [[made], [teams], 'made made'],
  [[noted, made], [], 'made made'],
  [[], [teams], 'team team'],
])('of %j and %j, the identity and its secret are %s', (own, team, expected) => {
  const all = withTeamIdentities(own, team);
  expect(all.map(({ id, cancelSecret }) => `${id} ${cancelSecret}`)).toEqual([expected]);
});
