import type { Op } from './op';
import { addresses } from './ops/addresses';
import { fromStyle } from './ops/from-style';

export const OPS: ReadonlyMap<string, Op> = new Map([
  ['addresses', addresses],
  ['from-style', fromStyle],
]);
