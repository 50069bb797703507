import { launchBrowser, servePage } from '../browser';
import { inTurn, timeBeside, type Row } from '../measure';
import type { Job } from '../pages/security';

export const row: Row = async () => {
  const page = await (await launchBrowser()).newPage();
  await page.goto(await servePage('security'));
  const compare = (job: Job): Promise<[number, number]> =>
    inTurn(
      () => page.evaluate(`time('ours', '${job}')`),
      () => page.evaluate(`time('peer', '${job}')`),
    );
  return [
    timeBeside('Build and sign 25 MB', 'OpenPGP.js signing it', await compare('sign'), 0.75),
    timeBeside(
      'Build, sign and encrypt 25 MB',
      'OpenPGP.js with its armour',
      await compare('signencrypt'),
      0.65,
    ),
  ];
};
