import { recipientKey } from '@sealwax/shared/security/recipient-key';
import { expect, test } from 'vitest';
import { withTeamKeys } from './keys';

const key = (fingerprint, more = {}) => ({
  ...{ kind: 'openpgp', fingerprint, addresses: ['ana@example.org'], created: 1, expires: null },
  ...more,
});
const teams = (more) => [key('T', { source: 'team', created: 2, ...more })];

test.each([
  ['serves where the user has none', [], teams(), {}, 'found T'],
  ['waits beside a different key', [key('M')], teams(), {}, 'changed M'],
  [
    'serves once accepted',
    [key('M', { trust: 'replaced' })],
    teams(),
    { T: 'accepted' },
    'found T',
  ],
  ['stays aside once rejected', [key('M')], teams(), { T: 'replaced' }, 'found M'],
  ['never displaces the user’s own', [key('M', { secretArmor: 's' })], teams(), {}, 'verified M'],
  ['keeps the trust in a copy', [key('T', { trust: 'verified' })], teams(), {}, 'verified T'],
  ['revokes the user’s copy', [key('T')], teams({ revoked: true }), {}, 'revoked T'],
  ['undoes no revocation', [key('T', { revoked: true })], teams({ updated: 9 }), {}, 'revoked T'],
])('a team key %s', async (_, own, team, decisions, expected) => {
  const all = withTeamKeys(own, team, decisions);
  const { status, record } = await recipientKey(all, 'ana@example.org', 'pgpmime', new Date());
  expect(`${status} ${record.fingerprint}`).toBe(expected);
});
