import type { Op } from './op';
import { addresses } from './ops/addresses';
import { build } from './ops/build';
import { contacts } from './ops/contacts';
import { mailrc } from './ops/mailrc';
import { HEADER_OPS } from './ops/edit-headers';
import { fromStyle } from './ops/from-style';
import { REPLY_OPS } from './ops/replies';
import { open } from './ops/open';
import { PASS_ON_OPS } from './ops/pass-on';
import { TEXT_OPS } from './ops/edit-text';
import { mml } from './ops/mml';
import { template } from './ops/template';

export const OPS: ReadonlyMap<string, Op> = new Map([
  ['addresses', addresses],
  ['build', build],
  ['contacts', contacts],
  ['mailrc', mailrc],
  ...HEADER_OPS,
  ['from-style', fromStyle],
  ...REPLY_OPS,
  ...TEXT_OPS,
  ['open', open],
  ...PASS_ON_OPS,
  ['mml', mml],
  ['template', template],
]);
