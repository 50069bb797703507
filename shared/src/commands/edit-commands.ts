import type { EditCommand } from './command';
import { convertDomains } from './convert-domains';

export const EDIT_COMMANDS: readonly EditCommand[] = [convertDomains];
