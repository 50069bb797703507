import type { Settings } from '@sealwax/shared/settings/schema';

export type Input = Readonly<Record<string, unknown>>;

/** Adapts one request to the library. It refuses by throwing. */
export type Op = (input: Input, settings: Settings) => object | Promise<object>;

export const USER = { name: 'Ada Tester', address: 'ada@example.org' } as const;

export function readText(input: Input, key: string, fallback?: string): string {
  const value = input[key] ?? fallback;
  if (typeof value !== 'string') throw new Error(`input.${key} must be a string.`);
  return value;
}

export function readPaths(input: Input, key: string): string[] {
  const value = input[key] ?? [];
  if (Array.isArray(value) && value.every((path) => typeof path === 'string')) return value;
  throw new Error(`input.${key} must be a list of paths.`);
}
