import type { SettingName } from '../settings/schema';
import type { Finding } from './finding';

const SWITCHES: Readonly<Record<string, SettingName>> = {
  subject: 'checkSubject',
  attachment: 'checkAttachment',
  'domain-typo': 'checkDomainTypo',
  'wide-reply': 'checkWideReply',
  invisible: 'checkInvisible',
  illegible: 'checkIllegible',
  lookalike: 'checkLookalike',
  confidential: 'checkConfidential',
  date: 'checkDate',
  'id-domain': 'checkIdDomain',
  'cross-post': 'checkCrossPost',
  approved: 'checkApproved',
  control: 'checkControl',
  'new-text': 'checkNewText',
  'quoting-style': 'checkQuotingStyle',
  'long-lines': 'checkLongLines',
  signature: 'checkSignature',
};

/** The setting that turns a finding's check off. What makes sending impossible has none. */
export function switchOf({ check }: Finding): SettingName | undefined {
  return SWITCHES[check];
}
