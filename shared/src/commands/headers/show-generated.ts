import { senderOf } from '../../build/addressing';
import { withMailFollowupTo } from '../../build/mail-followup-to';
import { messageIdFor, withGeneratedHeaders } from '../../build/message-headers';
import { withoutShownHeaders, withShownHeaders } from '../../build/shown-headers';
import type { EditCommand } from '../command';
import { isOwnMessage, withHeaders } from './header-state';

export const showGeneratedHeaders: EditCommand = {
  name: 'show-generated-headers',
  title: 'Show the headers that sending adds',
  group: 'Headers',
  when: isOwnMessage,
  async run(state, context) {
    const own = withoutShownHeaders(state.draft.headers);
    const messageId = await messageIdFor(own, await senderOf(own, context.settings), context);
    const all = withGeneratedHeaders(
      withMailFollowupTo(own, context.settings),
      messageId,
      context.now(),
    );
    // A stand-in for To would be in the way of the real recipients.
    const added = all.slice(own.length).filter(({ name }) => name !== 'To');
    return withHeaders(state, withShownHeaders(own, added));
  },
};
