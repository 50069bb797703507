import { Console } from 'node:console';
import { answer } from './answer';

// Standard output holds results only, whatever a dependency may log.
globalThis.console = new Console(process.stderr);

/** Only a line feed ends a line: JSON may hold U+2028 unescaped, and newer readlines split there. */
async function* readLines(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let pending = '';
  for await (const chunk of chunks) {
    const lines = chunk.split('\n');
    lines[0] = pending + (lines[0] ?? '');
    pending = lines.pop() ?? '';
    yield* lines;
  }
  yield pending;
}

for await (const line of readLines(process.stdin.setEncoding('utf8'))) {
  if (line.trim() !== '') process.stdout.write(`${JSON.stringify(await answer(line))}\n`);
}
