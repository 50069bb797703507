import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

/** The system's Firefox ESR over WebDriver BiDi, kept from calling home. */
export function launchFirefox() {
  const executablePath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'firefox-esr'))
    .find((path) => existsSync(path));
  if (!executablePath) throw new Error('Firefox is not on PATH. Install “firefox-esr”.');
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1280, height: 800 },
    // Release builds heed `services.settings.server` only with this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      // With no proxy and no name lookups, only the relay's numeric address can be reached.
      'network.proxy.type': 0,
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
      'app.normandy.enabled': false,
      'dom.push.connection.enabled': false,
      'datareporting.healthreport.uploadEnabled': false,
      'media.gmp-manager.updateEnabled': false,
    },
  });
}
