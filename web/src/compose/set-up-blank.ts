import { hasDefaults } from '@sealwax/shared/identity/identity';
import { enabledRules, scriptsMentioning } from '../rules/store';
import { settings } from '../settings/settings.svelte';
import { listIdentities } from '../storage/identities';
import { standardTemplate } from '../templates/store';
import type { Session } from './session.svelte';

/** The code that sets a draft up is fetched only for someone who has something to apply. */
export async function setUpBlank(session: Session): Promise<void> {
  const [identities, rules, scripts, template] = await Promise.all([
    listIdentities().catch(() => []),
    enabledRules(),
    scriptsMentioning('setUp'),
    standardTemplate('new'),
  ]);
  const hasOpening = settings().signature !== '' || identities.some(hasDefaults);
  if (hasOpening || rules.length > 0 || scripts.length > 0 || template) {
    await (await import('./set-up')).setUpShown(session);
  }
}
