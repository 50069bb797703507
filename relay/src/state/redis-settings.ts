import type { Redis } from './redis';

/** A forgotten key can be sent twice, so Redis must neither lose nor evict one. */
const NEEDED = {
  appendonly: { value: 'yes', otherwise: 'a restart of Redis forgets what was sent' },
  appendfsync: { value: 'always', otherwise: 'a power cut forgets what was just sent' },
  'maxmemory-policy': { value: 'noeviction', otherwise: 'a full Redis forgets what was sent' },
};

/** A setting that cannot be read gives no warning. */
export async function warningsAbout(redis: Redis): Promise<string[]> {
  const warnings: string[] = [];
  for (const [name, { value, otherwise }] of Object.entries(NEEDED)) {
    const [, found] = await redis.send<string[]>('CONFIG', 'GET', name).catch(() => []);
    if (found === undefined || found === value) continue;
    warnings.push(`Redis has "${name} ${found}", so ${otherwise}. Set "${name} ${value}".`);
  }
  return warnings;
}
