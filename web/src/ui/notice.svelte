<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const GLYPHS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

  interface Props {
    tone?: keyof typeof GLYPHS;
    children: Snippet;
    actions?: Snippet;
  }

  let { tone = 'info', children, actions }: Props = $props();
  const Glyph = $derived(GLYPHS[tone]);
</script>

<div class="notice {tone}" role={tone === 'error' ? 'alert' : 'status'}>
  <div class="text">
    <Glyph size={16} />
    <div>{@render children()}</div>
  </div>
  {@render actions?.()}
</div>

<style>
  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 8px;
    padding: 8px 12px;
    border-radius: var(--radius);
    background: var(--desk);
    color: var(--muted);
  }
  .text {
    display: flex;
    flex: 1 1 14rem;
    gap: 8px;
    min-width: 0;
    padding: 1px 0;
    overflow-wrap: anywhere;
  }
  .text > :global(svg) {
    margin-top: 0.2em;
  }
  .success {
    background: var(--success-wash);
    color: var(--success-ink);
  }
  .warning {
    background: var(--warning-wash);
    color: var(--warning-ink);
  }
  .error {
    background: var(--accent-wash);
    color: var(--accent-ink);
  }
</style>
