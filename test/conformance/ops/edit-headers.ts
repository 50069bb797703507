import type { EditCommand } from '@sealwax/shared/commands/command';
import { HEADER_COMMANDS } from '@sealwax/shared/commands/headers/header-commands';
import { readText } from '../op';
import { editOps, type Invocation } from './edit';

function command(name: string): EditCommand {
  const found = HEADER_COMMANDS.find((other) => other.name === name);
  if (!found) throw new Error(`There is no command ${name}.`);
  return found;
}

function plain(name: string): Invocation {
  return () => [command(name)];
}

/** What a prefix argument does in Emacs. */
function withCrossPostInverted(inner: EditCommand): EditCommand {
  return {
    ...inner,
    run(state, context, argument) {
      const settings = { ...context.settings, crossPost: !context.settings.crossPost };
      return inner.run(state, { ...context, settings }, argument);
    },
  };
}

const goTo = HEADER_COMMANDS.filter(({ name }) => name.startsWith('go-to-')).map(
  ({ name }) => [name.replace('go-to-', 'goto-'), plain(name)] as const,
);

export const HEADER_OPS = editOps({
  ...Object.fromEntries(goTo),
  'add-archive-header': plain('no-archive'),
  'beginning-of-line': plain('beginning-of-line'),
  'change-subject': (args) => [command('change-subject'), readText(args, 'subject')],
  'cross-post-followup-to': (args) => [
    args.prefix ? withCrossPostInverted(command('cross-post')) : command('cross-post'),
    readText(args, 'group'),
  ],
  'generate-unsubscribed-mail-followup-to': (args) => [
    command(args.includeCc ? 'followup-to-me-and-cc' : 'followup-to-me'),
  ],
  'insert-disposition-notification-to': plain('request-receipt'),
  'insert-importance-high': plain('importance-high'),
  'insert-importance-low': plain('importance-low'),
  'insert-newsgroups': plain('insert-newsgroups'),
  'insert-or-toggle-importance': plain('cycle-importance'),
  'insert-to': plain('insert-to'),
  'insert-wide-reply': plain('widen-reply'),
  'kill-address': plain('delete-address'),
  'reduce-to-to-cc': plain('reduce-to-cc'),
  'sort-headers': plain('sort-headers'),
  'to-list-only': plain('list-only'),
});
