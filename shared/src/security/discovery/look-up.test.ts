import { AUTHENTIC_DATA, decode, encode } from '@dnsquery/dns-packet';
import { fromBase64url } from '@exodus/bytes/base64.js';
import { describe, expect, test } from 'vitest';
import { resolveSettings } from '../../settings/schema';
import { keyserverUrls } from './keyserver';
import { lookUp } from './look-up';
import { serverUrl } from './server-url';
import { smimeaName } from './smimea';
import { lookupSources } from './sources';
import { wkdUrls } from './wkd';

const ANA = 'ana@example.org';
const bytesOf = (records) => new TextEncoder().encode(JSON.stringify(records));
const readKeys = async (bytes) => ({
  records: JSON.parse(new TextDecoder().decode(bytes)),
  refused: [],
});
const key = (fields = {}) => ({ kind: 'openpgp', fingerprint: 'A', addresses: [ANA], ...fields });
const status = (code, body = new Uint8Array()) => ({ kind: 'answer', status: code, body });
const holding = (...records) => status(200, bytesOf(records));

/** Answers each request with the next response, and checks that all of them were asked for. */
async function ask(name, responses, settings = {}) {
  const all = resolveSettings({
    keyserver: 'keys.example',
    dnsResolver: 'dns.example',
    ...settings,
  });
  const source = lookupSources(ANA, all).find((candidate) => candidate.name === name);
  const asked = [];
  const fetcher = async ({ url }) => {
    const response = responses[asked.push(url) - 1];
    if (typeof response === 'function') return response(new URL(url));
    return typeof response === 'string' ? { kind: response } : response;
  };
  const result = await lookUp(source, ANA, { fetcher, readKeys });
  expect(asked).toHaveLength(responses.length);
  return result;
}

describe('sources', () => {
  test('by default only the address’s own domain is asked', () => {
    expect(lookupSources(ANA, resolveSettings()).map(({ host }) => host)).toEqual(['example.org']);
  });

  test.each(['a@[192.0.2.1]', 'a@192.0.2.1', 'a@1.0x7f', 'a@intranet', 'a@app.localhost', ''])(
    '“%s” has no directory',
    (address) => expect(lookupSources(address, resolveSettings())).toEqual([]),
  );

  test.each(['http://k.example', 'hkp://k.example', 'https://u:p@k.example', 'a b'])(
    'the server %s is never asked',
    async (keyserver) => {
      expect((await ask('keyserver', [], { keyserver })).reason).toContain('https address');
    },
  );
});

describe('Web Key Directory', () => {
  test('the URLs are those of the specification’s example', async () => {
    const { advanced, direct } = await wkdUrls('Joe.Doe@Example.ORG');
    const file = 'hu/iy9q119eutrkn8s1mk4r39qejnbu3n5q?l=Joe.Doe';
    expect(advanced.href).toBe(
      `https://openpgpkey.example.org/.well-known/openpgpkey/example.org/${file}`,
    );
    expect(direct.href).toBe(`https://example.org/.well-known/openpgpkey/${file}`);
  });

  test.each([
    ['found', [holding(key())]],
    ['found', ['unreachable', holding(key())]],
    ['found', [status(404), holding(key())]],
    ['none', ['unreachable', status(404)]],
    ['none', [status(404), 'no-cors']],
    ['none', [holding(key({ addresses: ['eve@example.org'] }))]],
    ['failed', ['no-cors', status(404)]],
    ['failed', ['unreachable', 'no-cors']],
    ['failed', ['unreachable', 'unreachable']],
    ['failed', ['timeout']],
    ['failed', [status(503)]],
    ['failed', [status(200, new TextEncoder().encode('<html>'))]],
    ['failed', [holding(key({ secretArmor: 'secret' }))]],
  ])('case %#: the result is “%s”', async (kind, responses) => {
    expect((await ask('wkd', responses)).kind).toBe(kind);
  });

  test('a key is taken only for the address that was asked for', async () => {
    const addresses = ['boss@example.com', 'ANA@example.org'];
    const { records } = await ask('wkd', [holding(key({ addresses }))]);
    expect(records).toMatchObject([{ addresses: ['ANA@example.org'], source: 'wkd' }]);
  });
});

describe('keyserver', () => {
  test.each(['k.example', ' HKPS://k.example/ ', 'https://k.example/pks/lookup?op=get'])(
    '“%s” names the same server',
    (written) => {
      const { vks, hkp } = keyserverUrls(serverUrl(written), 'a+b&c@example.org');
      expect(vks.href).toBe('https://k.example/vks/v1/by-email/a%2Bb%26c%40example.org');
      expect([hkp.pathname, hkp.searchParams.get('search')]).toEqual([
        '/pks/lookup',
        'a+b&c@example.org',
      ]);
    },
  );

  test.each([
    ['both', 'found', ['no-cors', holding(key())]],
    ['both', 'none', [status(404), status(404)]],
    ['both', 'failed', [status(429)]],
    ['vks', 'none', [status(404)]],
    ['hkp', 'failed', [status(500)]],
  ])('by %s, case %#: the result is “%s”', async (keyserverProtocol, kind, responses) => {
    expect((await ask('keyserver', responses, { keyserverProtocol })).kind).toBe(kind);
  });
});

describe('SMIMEA', () => {
  const certificate = bytesOf([key({ kind: 'x509' })]);
  const reply = (flags, ...prefixes) => {
    return (url) => {
      const { questions } = decode(fromBase64url(url.searchParams.get('dns')));
      const answers = prefixes.map((prefix) => ({
        ...questions[0],
        data: Uint8Array.from([...prefix, ...certificate]),
      }));
      return status(200, encode({ type: 'response', flags, questions, answers }));
    };
  };

  test.each(['hugh@example.com', '"hu\\gh"@EXAMPLE.com'])(
    '%s has the name in RFC 8162’s example',
    async (address) => {
      expect(await smimeaName(address)).toBe(
        'c93f1e400f26708f98cb19d936620da35eec8f72e57f9eec01c1afd6._smimecert.example.com',
      );
    },
  );

  test.each([
    [{ kind: 'found', dnssec: true }, reply(AUTHENTIC_DATA, [3, 1, 1], [3, 0, 0])],
    [{ kind: 'found', dnssec: false }, reply(0, [1, 0, 0])],
    [{ kind: 'none' }, reply(0, [2, 0, 0], [3, 0, 1])],
    [{ kind: 'none' }, reply(3)],
    [{ kind: 'failed' }, reply(2)],
    [{ kind: 'failed' }, reply(5)],
    [{ kind: 'failed' }, status(404)],
    [{ kind: 'failed' }, status(200, certificate)],
    [{ kind: 'failed' }, status(200, encode({ type: 'response' }))],
  ])('case %#: the result is %j', async (expected, response) => {
    expect(await ask('dns', [response])).toMatchObject(expected);
  });

  test.each(['dns.example', 'https://dns.example/dns-query{?dns}'])(
    'the resolver can be written as %s',
    async (dnsResolver) => {
      const check = (url) => {
        expect(url.href).toMatch(/^https:\/\/dns\.example\/dns-query\?dns=[\w-]+$/);
        return status(500);
      };
      await ask('dns', [check], { dnsResolver });
    },
  );
});
