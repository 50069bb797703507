import { distance } from 'fastest-levenshtein';
import { OPTION_NAMES, variableOf, type OptionValues } from './options';
import { StartupError } from './startup-error';

const PREFIX = 'SEALWAX';
/** Two changes turn a word this short into another: HOST into HOME. */
const SHORT_WORD = 6;

function letters(name: string): string {
  return name.toUpperCase().replace(/[^A-Z\d]/g, '');
}

function sorted(text: string): string {
  return [...text].sort().join('');
}

/** The variable that a name is a slip for: a letter or two off, or its letters in another order. */
function meantBy(name: string, variables: readonly string[]): string | undefined {
  const typed = letters(name);
  const gap = (variable: string): number => distance(typed, letters(variable));
  return variables
    .filter((variable) => {
      const real = letters(variable);
      const most = real.length - PREFIX.length > SHORT_WORD ? 2 : 1;
      return gap(variable) <= most || sorted(real) === sorted(typed);
    })
    .sort((a, b) => gap(a) - gap(b))[0];
}

/** Kubernetes and Docker set NAME_PORT to this for a service that is called NAME. */
function isServiceLink(name: string, value: string): boolean {
  return name.endsWith('_PORT') && /^(?:tcp|udp|sctp):\/\//.test(value);
}

/** Throws for a misspelt name, which could leave the relay more open than was meant. */
export function readVariables(environment: NodeJS.ProcessEnv): {
  values: OptionValues;
  ignored: string[];
} {
  const variables = OPTION_NAMES.map(variableOf);
  const values: OptionValues = {};
  const ignored: string[] = [];
  const faults: string[] = [];
  for (const name of new Set([...variables, ...Object.keys(environment)])) {
    const value = environment[name]?.trim();
    if (!value) continue;
    const isLink = isServiceLink(name, value);
    const option = OPTION_NAMES[variables.indexOf(name)];
    // Windows looks a variable up in any letter case, so that one has been read.
    if (!option && variables.includes(name.toUpperCase()) && environment[name.toUpperCase()])
      continue;
    const meant = !option && !isLink && meantBy(name, variables);
    if (option && !isLink) values[option] = value;
    else if (meant) faults.push(`${name} is not a setting. Write ${meant}, or unset it.`);
    else if (name.toUpperCase().startsWith(`${PREFIX}_`)) ignored.push(name);
  }
  if (faults.length > 0) throw new StartupError(faults.join('\n'));
  return { values, ignored };
}
