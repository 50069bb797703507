import type { Rule } from '@sealwax/shared/rules/rule';
import type { Script } from '@sealwax/shared/scripts/script';
import { announceChange } from '../storage/changes.svelte';
import { database, type Schema } from '../storage/database';

export type StoreName = 'rules' | 'scripts';

function byPosition(a: Rule | Script, b: Rule | Script): number {
  return a.position - b.position;
}

export async function listRules(): Promise<Rule[]> {
  return (await (await database()).getAll('rules')).sort(byPosition);
}

export async function listScripts(): Promise<Script[]> {
  return (await (await database()).getAll('scripts')).sort(byPosition);
}

export async function saveEntry<Name extends StoreName>(
  store: Name,
  entry: Schema[Name]['value'],
): Promise<void> {
  await (await database()).put(store, entry);
  announceChange();
}

export async function deleteEntry(store: StoreName, id: string): Promise<void> {
  await (await database()).delete(store, id);
  announceChange();
}

/** A browser that stores nothing has no rules, and can still write mail. */
export async function enabledRules(): Promise<Rule[]> {
  return (await listRules().catch(() => [])).filter(({ enabled }) => enabled);
}

/** The engine is not started for a script that never mentions the function. */
export async function scriptsMentioning(name: string): Promise<Script[]> {
  const scripts = await listScripts().catch(() => []);
  return scripts.filter(({ enabled, source }) => enabled && source.includes(name));
}
