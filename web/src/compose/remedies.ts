import type { Action, Finding } from '@sealwax/shared/checks/finding';
import { switchOf } from '@sealwax/shared/checks/switches';
import { openSetting } from '../settings/open-setting';
import { changeSetting } from '../settings/settings.svelte';
import { pickFiles } from '../ui/ask-for';
import { showToast } from '../ui/toasts.svelte';
import { attachFiles } from './attach';
import type { Session } from './session.svelte';

async function carryOut(action: Action, session: Session): Promise<unknown> {
  switch (action.kind) {
    case 'setting':
      return openSetting(action.name);
    case 'attach':
      return attachFiles(session, await pickFiles({ multiple: true }));
    case 'recipient-key':
      return (await import('./resolve-key')).resolveKey(action.address, action.method);
    case 'own-key':
      return (await import('../keys/own-key')).ensureOwnKey(
        action.sender,
        action.method,
        'encrypt',
      );
  }
}

export async function remedy({ fix, action }: Finding, session: Session): Promise<void> {
  if (fix) session.apply({ draft: await session.track(Promise.resolve(fix.apply(session.draft))) });
  else if (action) await carryOut(action, session);
}

export async function turnOff(finding: Finding): Promise<void> {
  const name = switchOf(finding);
  if (!name) return;
  await changeSetting(name, false);
  showToast({
    message: 'That check is off. Settings can turn it on again.',
    action: { title: 'Undo', run: () => changeSetting(name, true) },
  });
}
