import { formatMailbox } from '@sealwax/shared/address/format';
import { readText, USER, type Op } from '../op';

export const fromStyle: Op = (input, settings) => {
  const name = readText(input, 'name', USER.name);
  const address = readText(input, 'address', USER.address);
  return { from: formatMailbox({ name, address }, settings.fromStyle) };
};
