import type { EditCommand } from './command';
import { convertDomains } from './convert-domains';
import { HEADER_COMMANDS } from './headers/header-commands';

export const EDIT_COMMANDS: readonly EditCommand[] = [...HEADER_COMMANDS, convertDomains];
