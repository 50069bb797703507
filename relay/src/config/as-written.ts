import { variableOf, type OptionName } from './options';
import { StartupError } from './startup-error';

/** The config file, and the settings whose values are its own. */
export interface FileKeys {
  readonly path: string;
  readonly keys: readonly OptionName[];
}

/** Messages name a setting by its variable. One that is set in the file is renamed to its key. */
export function asWritten(message: string, { path, keys }: FileKeys): string {
  return message.replace(/\b(SEALWAX_\w+)(?:=(\w+))?/g, (whole, variable, value?: string) => {
    const key = keys.find((name) => variableOf(name) === variable);
    return key ? `"${key}"${value ? `: "${value}"` : ''} in ${path}` : whole;
  });
}

export function throwAsWritten(error: unknown, file: FileKeys): never {
  throw error instanceof StartupError ? new StartupError(asWritten(error.message, file)) : error;
}
