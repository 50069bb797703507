import type { EditCommand } from '../command';
import { addHeader } from './add-header';
import { changeSubject } from './change-subject';
import { deleteAddress } from './delete-address';
import { GO_TO_COMMANDS } from './go-to';
import { LIST_COMMANDS } from './lists';
import { NEWS_COMMANDS } from './news';
import { RECIPIENT_COMMANDS } from './recipients';
import { REQUEST_COMMANDS } from './requests';
import { showGeneratedHeaders } from './show-generated';
import { sortHeaders } from './sort';

export const HEADER_COMMANDS: readonly EditCommand[] = [
  addHeader,
  changeSubject,
  ...REQUEST_COMMANDS,
  sortHeaders,
  showGeneratedHeaders,
  ...RECIPIENT_COMMANDS,
  deleteAddress,
  ...LIST_COMMANDS,
  ...NEWS_COMMANDS,
  ...GO_TO_COMMANDS,
];
