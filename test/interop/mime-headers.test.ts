import PostalMime from 'postal-mime';
import { describe, expect, it } from 'vitest';
import { buildMessage } from '../support/build-message';

describe('addresses', () => {
  it('keeps the sharp s in every header and the envelope', async () => {
    const address = 'ana@straße.example.org';
    const ascii = 'ana@xn--strae-oqa.example.org';
    const built = await buildMessage({
      headers: { From: address, To: address, 'Reply-To': address },
    });
    expect(built).toMatchObject({ from: ascii, to: [ascii] });
    expect(built.head).toContain(`From: ${ascii}\r\nTo: ${ascii}\r\nReply-To: ${ascii}\r\n`);
  });

  it('leaves a domain as written when conversion is off, but not in the Message-ID', async () => {
    const built = await buildMessage({
      headers: { From: 'ada@bücher.example' },
      settings: { idna: 'off' },
    });
    expect(built.from).toBe('ada@bücher.example');
    expect(built.messageId).toMatch(/^<[0-9a-f]{24}@xn--bcher-kva\.example>$/);
  });

  it('sends a non-ASCII local part as UTF-8', async () => {
    const { to, head } = await buildMessage({ headers: { To: 'zoë@example.org' } });
    expect(to).toEqual(['zoë@example.org']);
    expect(head).toContain('To: zoë@example.org\r\n');
  });

  it('keeps groups, and lists each mailbox once in the envelope', async () => {
    const headers = {
      To: 'Büro: ana@example.org, bo@example.org;',
      Cc: 'ANA@example.org',
      cc: 'cy@example.org',
    };
    const { to, raw, head } = await buildMessage({ headers });
    expect(to).toEqual(['ana@example.org', 'bo@example.org', 'cy@example.org']);
    expect((await PostalMime.parse(raw)).to).toMatchObject([
      { name: 'Büro', group: { length: 2 } },
    ]);
    expect(head).toContain('Cc: ANA@example.org, cy@example.org\r\n');
  });

  it.each([
    ['angles', 'Ada Tester', 'Ada Tester <ada@example.org>'],
    ['parens', 'Ada Tester', 'ada@example.org (Ada Tester)'],
    ['parens', 'Zoë', 'ada@example.org (=?UTF-8?Q?Zo=C3=AB?=)'],
    ['fewestQuotes', 'Tester, Ada', 'ada@example.org (Tester, Ada)'],
    ['address', 'Zoë', 'ada@example.org'],
  ] as const)('writes From in the %s style for %s', async (fromStyle, name, expected) => {
    const { head } = await buildMessage({
      headers: { From: `"${name}" <ada@example.org>` },
      settings: { fromStyle },
    });
    expect(head).toContain(`From: ${expected}\r\n`);
  });
});

describe('headers', () => {
  it('keeps private and empty headers off the wire', async () => {
    const hidden = {
      bcc: 'secret@example.org',
      'Resent-Bcc': 'secret2@example.org',
      Fcc: 'secret',
      'X-Sealwax-Format': 'secret',
    };
    const { to, wire } = await buildMessage({ headers: { To: '', Cc: ' ', ...hidden } });
    expect(to).toEqual(['secret@example.org']);
    expect(wire).not.toMatch(/secret|cc:/i);
    expect(wire).toContain('To: undisclosed-recipients:;\r\n');
  });

  it.each(['\r\n', '\n', '\r', '\n\n', '\0', '\u0085', '\u2028'])(
    'makes no header out of %j in a value',
    async (mark) => {
      const value = `a${mark}Evil: yes`;
      const { wire } = await buildMessage({
        headers: {
          Subject: value,
          'X-Note': value,
          References: value,
          To: `"${value}" <ana@example.org>`,
        },
        files: { [value]: new Uint8Array(1) },
      });
      expect(wire).not.toMatch(/^Evil|\0|\r(?!\n)|(?<!\r)\n/m);
    },
  );

  it('trims References from the middle and folds between ids', async () => {
    const ids = Array.from({ length: 120 }, (_, index) => `<n${index}@example.org>`);
    const { raw, head } = await buildMessage({ headers: { References: ids.join('') } });
    expect((await PostalMime.parse(raw)).references?.split(/\s+/)).toEqual([
      ids[0],
      ...ids.slice(-20),
    ]);
    expect(head).not.toMatch(/.{79}/);
  });

  it('keeps the Message-ID of the draft, and otherwise makes a new one each time', async () => {
    const { head, messageId } = await buildMessage({
      headers: { 'Message-Id': '<a@example.org>' },
    });
    expect([messageId, head.match(/message-id/gi)?.length]).toEqual(['<a@example.org>', 1]);
    expect((await buildMessage({})).messageId).not.toBe((await buildMessage({})).messageId);
  });

  it('does not encode a long link in a header that programs read', async () => {
    const link = `<https://example.org/${'a'.repeat(100)}>`;
    expect((await buildMessage({ headers: { 'List-Unsubscribe': link } })).head).toContain(link);
  });

  const many = Array.from({ length: 501 }, (_, index) => `p${index}@example.org`).join();
  it.each([
    ['no-sender', { From: '' }],
    ['no-sender', { From: 'a@example.org, b@example.org' }],
    ['invalid-address', { Bcc: 'oops' }],
    ['too-many-recipients', { To: many }],
    ['headers-too-large', { Subject: 'é'.repeat(200_000) }],
    ['header-name', { 'X\r\nBcc': 'a' }],
    ['header-too-long', { 'In-Reply-To': `<${'a'.repeat(1000)}@example.org>` }],
    ['repeated-header', { Subject: 'a', subject: 'b' }],
    ['invalid-message-id', { 'Message-ID': 'not an id' }],
  ])('refuses with %s', async (code, headers) => {
    await expect(buildMessage({ headers })).rejects.toMatchObject({ name: 'MailError', code });
  });
});
