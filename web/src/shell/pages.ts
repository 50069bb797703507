import Clock from '@lucide/svelte/icons/clock';
import FileText from '@lucide/svelte/icons/file-text';
import Inbox from '@lucide/svelte/icons/inbox';
import KeyRound from '@lucide/svelte/icons/key-round';
import LayoutTemplate from '@lucide/svelte/icons/layout-template';
import MailOpen from '@lucide/svelte/icons/mail-open';
import Send from '@lucide/svelte/icons/send';
import Settings from '@lucide/svelte/icons/settings';
import UserRound from '@lucide/svelte/icons/user-round';
import Users from '@lucide/svelte/icons/users';
import Workflow from '@lucide/svelte/icons/workflow';
import type { Component } from 'svelte';
import { relayStatus } from '../relay/status.svelte';
import type { Icon } from '../ui/icon';
import type { Route } from './router.svelte';

export interface PageEntry {
  readonly route: Route;
  readonly title: string;
  readonly icon: Icon;
  /** The rail leaves a gap above it. */
  readonly startsGroup?: boolean;
  when?(): boolean;
  load(): Promise<{ default: Component }>;
}

/** In the order of the rail. */
export const PAGES: readonly PageEntry[] = [
  {
    route: 'open',
    title: 'Open',
    icon: MailOpen,
    startsGroup: true,
    load: () => import('../original/open-page.svelte'),
  },
  {
    route: 'drafts',
    title: 'Drafts',
    icon: FileText,
    load: () => import('../drafts/drafts-page.svelte'),
  },
  {
    route: 'outbox',
    title: 'Outbox',
    icon: Clock,
    load: () => import('../outbox/outbox-page.svelte'),
  },
  { route: 'sent', title: 'Sent', icon: Send, load: () => import('../sent/sent-page.svelte') },
  {
    route: 'caught',
    title: 'Caught mail',
    icon: Inbox,
    when: () => relayStatus()?.mode === 'catcher',
    load: () => import('../caught/caught-page.svelte'),
  },
  {
    route: 'templates',
    title: 'Templates',
    icon: LayoutTemplate,
    startsGroup: true,
    load: () => import('../templates/templates-page.svelte'),
  },
  {
    route: 'contacts',
    title: 'Contacts',
    icon: Users,
    load: () => import('../contacts/contacts-page.svelte'),
  },
  {
    route: 'identities',
    title: 'Identities',
    icon: UserRound,
    load: () => import('../identities/identities-page.svelte'),
  },
  { route: 'keys', title: 'Keys', icon: KeyRound, load: () => import('../keys/keys-page.svelte') },
  {
    route: 'rules',
    title: 'Rules',
    icon: Workflow,
    load: () => import('../rules/rules-page.svelte'),
  },
  {
    route: 'settings',
    title: 'Settings',
    icon: Settings,
    startsGroup: true,
    load: () => import('../settings/settings-page.svelte'),
  },
];
