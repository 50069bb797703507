import { runInSandbox } from '@sealwax/shared/scripts/sandbox';
import type { ScriptCall } from '@sealwax/shared/scripts/script';

export interface Job {
  readonly source: string;
  readonly call: ScriptCall;
  readonly engine: ArrayBuffer;
}

self.onmessage = ({ data: { source, call, engine } }: MessageEvent<Job>) => {
  let started = false;
  // The clock is first read when the engine has loaded, which is when the page starts its own.
  const now = (): number => {
    if (!started) postMessage('started');
    started = true;
    return performance.now();
  };
  runInSandbox(source, call, now, engine).then((run) => postMessage(run), reportError);
};
