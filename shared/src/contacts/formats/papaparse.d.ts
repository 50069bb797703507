// The published types bring in Node's, which would let this package call Node unnoticed.
declare module 'papaparse' {
  interface Config {
    delimiter: string;
    newline: '\n';
    step(row: { data: string[]; errors: unknown[]; meta: { cursor: number } }): void;
  }
  const papa: { parse(text: string, config: Config): void };
  export default papa;
}
