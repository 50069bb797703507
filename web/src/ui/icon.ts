import type { Component } from 'svelte';

/** Any icon of `@lucide/svelte/icons/`, the app's one icon set. */
export type Icon = Component<{ size?: number }>;
