import type { EditCommand } from './command';
import { convertDomains } from './convert-domains';
import { FORMATTING_COMMANDS } from './formatting';
import { HEADER_COMMANDS } from './headers/header-commands';
import { TEXT_COMMANDS } from './text/text-commands';
import { PART_COMMANDS } from './parts';

export const EDIT_COMMANDS: readonly EditCommand[] = [
  ...FORMATTING_COMMANDS,
  ...TEXT_COMMANDS,
  ...HEADER_COMMANDS,
  convertDomains,
  ...PART_COMMANDS,
];
