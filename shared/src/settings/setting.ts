export interface Described {
  readonly title: string;
  readonly help: string;
  /** Listed behind "More settings". */
  readonly advanced?: boolean;
}

type Shape =
  | { readonly kind: 'switch' }
  | { readonly kind: 'choice'; readonly options: Readonly<Record<string, string>> }
  | { readonly kind: 'number'; readonly min: number; readonly max: number }
  | { readonly kind: 'text'; readonly multiline: boolean }
  | { readonly kind: 'pattern' }
  | { readonly kind: 'list' };

export type Setting<Value = unknown> = Described & Shape & { readonly default: Value };

export interface SettingsSection {
  readonly title: string;
  readonly settings: Readonly<Record<string, Setting>>;
}

export function toggle(value: boolean, described: Described): Setting<boolean> {
  return { kind: 'switch', default: value, ...described };
}

/** `options` maps each stored value to its label. */
export function choice<Option extends string>(
  value: NoInfer<Option>,
  described: Described & { readonly options: Readonly<Record<Option, string>> },
): Setting<Option> {
  return { kind: 'choice', default: value, ...described };
}

export function integer(
  value: number,
  described: Described & { readonly min: number; readonly max: number },
): Setting<number> {
  return { kind: 'number', default: value, ...described };
}

export function text(
  value: string,
  described: Described & { readonly multiline?: boolean },
): Setting<string> {
  return { kind: 'text', default: value, multiline: false, ...described };
}

/** A JavaScript regular expression, used with the flags `im`. An empty one matches nothing. */
export function pattern(value: string, described: Described): Setting<string> {
  return { kind: 'pattern', default: value, ...described };
}

export function list(value: readonly string[], described: Described): Setting<readonly string[]> {
  return { kind: 'list', default: value, ...described };
}

export function matchesPattern(source: string, subject: string): boolean {
  return source !== '' && new RegExp(source, 'im').test(subject);
}

function patternFault(source: string): string | undefined {
  try {
    matchesPattern(source, '');
    return undefined;
  } catch (error) {
    return error instanceof Error ? `${error.message}.` : 'This is not a regular expression.';
  }
}

/** Why the value does not fit the setting, or undefined if it does. */
export function settingFault(setting: Setting, value: unknown): string | undefined {
  switch (setting.kind) {
    case 'switch':
      return typeof value === 'boolean' ? undefined : 'Choose on or off.';
    case 'choice':
      return typeof value === 'string' && Object.hasOwn(setting.options, value)
        ? undefined
        : `Choose one of: ${Object.keys(setting.options).join(', ')}.`;
    case 'number':
      return Number.isInteger(value) && Number(value) >= setting.min && Number(value) <= setting.max
        ? undefined
        : `Enter a whole number from ${setting.min} to ${setting.max}.`;
    case 'text':
      return typeof value === 'string' ? undefined : 'Enter text.';
    case 'pattern':
      return typeof value === 'string' ? patternFault(value) : 'Enter a regular expression.';
    case 'list':
      return Array.isArray(value) && value.every((item) => typeof item === 'string')
        ? undefined
        : 'Enter one item on each line.';
  }
}
