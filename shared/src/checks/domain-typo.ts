import { splitAddress } from '../address/addr-spec';
import { applyReplacements } from '../address/convert-domains';
import { mailboxesIn } from '../address/parse-list';
import type { Draft } from '../draft/draft';
import { getHeaders, isNamed } from '../draft/headers';
import { recipientHeaders, senderHeader } from '../draft/kind';
import type { Finding } from './finding';
import { likelyDomain } from './likely-domain';

function withDomain(draft: Draft, name: string, typed: string, meant: string): Draft {
  const correct = (value: string): string =>
    applyReplacements(
      value,
      [...value.matchAll(/@([^\s<>(),;"@]+)/g)]
        .filter((match) => match[1]?.toLowerCase() === typed)
        .map(({ index, 0: text }) => ({ from: index + 1, to: index + text.length, text: meant })),
    );
  const headers = draft.headers.map((header) =>
    isNamed(header, name) ? { ...header, value: correct(header.value) } : header,
  );
  return { ...draft, headers };
}

function typoFindings(name: string, domain: string): Finding[] {
  const warning = {
    check: 'domain-typo',
    severity: 'warning',
    place: { kind: 'header', name },
  } as const;
  const meant = likelyDomain(domain);
  if (meant) {
    const apply = (draft: Draft): Draft => withDomain(draft, name, domain, meant);
    const message = `“${domain}” looks like a typo for ${meant}.`;
    return [{ ...warning, message, fix: { title: `Use ${meant}`, apply } }];
  }
  if (domain === 'localhost' || /[.。．｡[]/.test(domain)) return [];
  return [{ ...warning, message: `The domain “${domain}” has no ending such as .com or .org.` }];
}

export function checkDomainTypos(draft: Draft): Finding[] {
  return [senderHeader(draft), ...recipientHeaders(draft), 'Reply-To'].flatMap((name) => {
    const domains = getHeaders(draft.headers, name)
      .flatMap(mailboxesIn)
      .map(({ address }) => splitAddress(address).domain.toLowerCase());
    return [...new Set(domains)].flatMap((domain) => typoFindings(name, domain));
  });
}
