import { settingsFromEmacs } from './emacs-settings';
import type { Input } from './op';
import { OPS } from './op-table';

function readObject(value: unknown, what: string): Input {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Input;
  throw new Error(`${what} must be a JSON object.`);
}

/** The result for one line of input. It never throws. */
export async function answer(line: string): Promise<object> {
  try {
    const { op, settings, input } = readObject(JSON.parse(line.trim()), 'A request');
    const run = typeof op === 'string' ? OPS.get(op) : undefined;
    if (!run) {
      throw new Error(`Unknown op ${JSON.stringify(op)}. Known: ${[...OPS.keys()].join(', ')}.`);
    }
    const variables = readObject(settings ?? {}, 'settings');
    return await run(readObject(input ?? {}, 'input'), settingsFromEmacs(variables));
  } catch (error) {
    return { error: true, message: error instanceof Error ? error.message : String(error) };
  }
}
