import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { runRow, type Figure, type Row } from './measure';

const shown = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');

function describe({ work, unit, ours, peer, target, met }: Figure): string {
  const beside = peer
    ? `, ${peer.name} ${shown(peer.value)} ${unit}, ratio ${(ours / peer.value).toFixed(2)}`
    : '';
  const figure = `${work}: ${shown(ours)} ${unit}${beside}`;
  return target ? `${met ? 'met   ' : 'MISSED'} ${figure} (target: ${target})` : `       ${figure}`;
}

const all = readdirSync(new URL('rows', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no row “${unknown}”. Choose from: ${all.join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of wanted.length > 0 ? wanted : all) {
  const { row } = (await import(`./rows/${name}.ts`)) as { row: Row };
  for (const figure of await runRow(row)) console.log(describe(figure));
}
