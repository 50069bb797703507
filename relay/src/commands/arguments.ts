import { parseArgs, type ParseArgsConfig } from 'node:util';
import { flagOf, OPTION_NAMES, OPTIONS, variableOf, type OptionValues } from '../config/options';
import { messageOf, StartupError } from '../config/startup-error';

export interface Invocation {
  readonly command: 'serve' | 'check' | 'help' | 'version';
  readonly flags: OptionValues;
}

export function helpText(): string {
  return [
    'Usage: sealwax [serve] [options]   Serve the composer and relay its mail',
    '       sealwax check [options]     Test the configuration against the servers that it names',
    '',
    ...OPTION_NAMES.map(
      (name) => `  --${flagOf(name)}, ${variableOf(name)}\n      ${OPTIONS[name]}`,
    ),
    '  -h, --help',
    '  -v, --version',
    '',
    'A flag wins over a variable, and a variable over the config file.',
  ].join('\n');
}

function parse(args: string[]): ReturnType<typeof parseArgs> {
  const options: ParseArgsConfig['options'] = {
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  };
  for (const name of OPTION_NAMES) options[flagOf(name)] = { type: 'string' };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new StartupError(`${messageOf(error).split(/\.\s/)[0]}. See sealwax --help.`);
  }
}

export function readArguments(args: string[]): Invocation {
  const { values, positionals } = parse(args);
  const flags = Object.fromEntries(OPTION_NAMES.map((name) => [name, values[flagOf(name)]]));
  if (values.help) return { command: 'help', flags };
  if (values.version) return { command: 'version', flags };
  const command = positionals.join(' ') || 'serve';
  if (command === 'serve' || command === 'check' || command === 'help') return { command, flags };
  throw new StartupError('The commands are "sealwax" and "sealwax check". See sealwax --help.');
}
