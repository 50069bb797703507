import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { helpText, readArguments } from './commands/arguments';
import { check } from './commands/check';
import { serve } from './commands/serve';
import { throwAsWritten } from './config/as-written';
import { loadConfig } from './config/config';
import { StartupError } from './config/startup-error';

async function run(): Promise<void> {
  const { command, flags } = readArguments(process.argv.slice(2));
  if (command === 'help') return console.log(helpText());
  if (command === 'version') return console.log(version);
  const config = loadConfig(flags, process.env);
  if (command === 'serve') {
    const webRoot = fileURLToPath(new URL('../web', import.meta.url));
    return serve(config, webRoot).catch((error: unknown) => throwAsWritten(error, config.file));
  }
  process.exitCode = (await check(config)) ? 0 : 1;
}

run().catch((error: unknown) => {
  console.error(error instanceof StartupError ? `sealwax: ${error.message}` : error);
  process.exit(1);
});
