import variant from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
} from 'quickjs-emscripten-core';
import { HARNESS } from './harness';
import { HOOKS, SCRIPT_LIMITS, TOO_SLOW, type ScriptCall, type ScriptRun } from './script';

const PAGES_PER_MEGABYTE = 16;
/** What the engine's build asks for at its start. */
const INITIAL_MEGABYTES = 16;
const STACK_BYTES = 128 * 1024;
const LONGEST_REASON = 300;
const TOO_LARGE = `It needed more than ${SCRIPT_LIMITS.megabytes} MB of memory and was stopped.`;

/** A top-level `const` is not a property of the global object, so it is reached by its name. */
function callCode(call: ScriptCall): string {
  const ifDefined = (name: string): string => `typeof ${name} === 'undefined' ? null : ${name}`;
  const hooks = HOOKS.map((hook) => `${hook}: ${ifDefined(hook)}`).join();
  return `runForSealwax(${JSON.stringify(JSON.stringify(call))}, {${hooks}}, ${ifDefined('commands')})`;
}

function failure(thrown: unknown, isLate: boolean): ScriptRun {
  const { name, message, stack } = Object(thrown) as Record<string, unknown>;
  const line = Number(/script\.js:(\d+)/.exec(typeof stack === 'string' ? stack : '')?.[1]);
  // With no memory left, the engine cannot even make its error, and throws nothing.
  const isFull = thrown === null || thrown === '' || message === 'out of memory';
  const text =
    typeof message === 'string'
      ? `${typeof name === 'string' ? name : 'Error'}: ${message}`
      : `It threw ${JSON.stringify(thrown)}`;
  const said = text.slice(0, LONGEST_REASON).replace(/\.?$/, '.');
  const reason = isLate ? TOO_SLOW : isFull ? TOO_LARGE : said;
  return { kind: 'failed', reason, line: line || undefined };
}

/** An engine for one run: no state outlives it, and its whole memory is dropped with it. */
async function newContext(wasmBinary?: ArrayBuffer): Promise<QuickJSContext> {
  // The engine's own count of memory misses large blocks, so the limit is on the memory itself.
  // eslint-disable-next-line no-restricted-globals -- the same in browsers and Node, and does no I/O
  const wasmMemory = new WebAssembly.Memory({
    initial: INITIAL_MEGABYTES * PAGES_PER_MEGABYTE,
    maximum: SCRIPT_LIMITS.megabytes * PAGES_PER_MEGABYTE,
  });
  const engine = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, { wasmBinary, wasmMemory }),
  );
  return engine.newContext();
}

/** The script is given no function of the host's: JSON goes in, and JSON comes out. */
export async function runInSandbox(
  source: string,
  call: ScriptCall,
  now: () => number,
  wasmBinary?: ArrayBuffer,
): Promise<ScriptRun> {
  const context = await newContext(wasmBinary);
  const deadline = now() + SCRIPT_LIMITS.seconds * 1000;
  let isLate = false;
  context.runtime.setMaxStackSize(STACK_BYTES);
  context.runtime.setInterruptHandler(() => (isLate = now() > deadline));
  const evaluate = (code: string, file: string): ReturnType<QuickJSContext['evalCode']> =>
    context.evalCode(code, file, { type: 'global' });
  try {
    evaluate(HARNESS, 'sealwax');
    const loaded = evaluate(source, 'script.js');
    const result = loaded.error ? loaded : evaluate(callCode(call), 'sealwax');
    if (result.error) return failure(context.dump(result.error), isLate);
    return { kind: 'finished', json: context.getString(result.value) };
  } catch (error) {
    return failure(error, isLate);
  }
}
