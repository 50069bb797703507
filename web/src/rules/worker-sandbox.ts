import engineAddress from '@jitl/quickjs-wasmfile-release-sync/wasm?url';
import {
  SCRIPT_LIMITS,
  TOO_SLOW,
  type ScriptCall,
  type ScriptRun,
} from '@sealwax/shared/scripts/script';
import type { Job } from './script-worker';

/** The engine cannot stop itself inside one long operation, such as sorting a huge array. */
const WATCHDOG_MILLISECONDS = (SCRIPT_LIMITS.seconds + 2) * 1000;
const NO_ENGINE: ScriptRun = {
  kind: 'failed',
  reason: 'The script engine could not be loaded. Check your connection.',
};

let engine: ArrayBuffer | undefined;

/** The page fetches the engine, so that the worker needs no network at all. */
async function fetchEngine(): Promise<ArrayBuffer | undefined> {
  const response = await fetch(engineAddress);
  return response.ok ? response.arrayBuffer() : undefined;
}

/** Each run has a worker of its own, whose end frees whatever the script held. */
export async function workerSandbox(source: string, call: ScriptCall): Promise<ScriptRun> {
  engine ??= await fetchEngine().catch(() => undefined);
  if (!engine) return NO_ENGINE;
  const job: Job = { source, call, engine };
  const worker = new Worker(new URL('./script-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<ScriptRun>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<ScriptRun | 'started'>) => {
      if (data !== 'started') resolve(data);
      else setTimeout(() => resolve({ kind: 'failed', reason: TOO_SLOW }), WATCHDOG_MILLISECONDS);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(NO_ENGINE);
    };
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}
