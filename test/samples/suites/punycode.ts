import { loadPunycode } from '@sealwax/shared/address/domain';
import { readFile } from 'node:fs/promises';
import { compare, type Suite } from '../suite';

interface Pair {
  readonly decoded: string;
  readonly encoded: string;
}

export const punycodeSuite: Suite = {
  name: 'Punycode',
  path: 'idna/punycode_tests.json',
  async *run(path) {
    const punycode = await loadPunycode();
    for (const { decoded, encoded } of JSON.parse(await readFile(path, 'utf8')) as Pair[]) {
      yield compare(
        decoded,
        [punycode.encode(decoded), punycode.decode(encoded)],
        [encoded, decoded],
      );
    }
  },
};
