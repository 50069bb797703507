import type { EditCommand } from './command';
import { convertDomains } from './convert-domains';
import { HEADER_COMMANDS } from './headers/header-commands';
import { TEXT_COMMANDS } from './text/text-commands';

export const EDIT_COMMANDS: readonly EditCommand[] = [
  ...TEXT_COMMANDS,
  ...HEADER_COMMANDS,
  convertDomains,
];
