<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'outline' | 'quiet';
    icon?: Icon;
    /** When to show only the icon. The text stays as the accessible name. */
    iconOnly?: 'always' | 'narrow';
  }

  let { variant = 'outline', icon: Glyph, iconOnly, children, ...rest }: Props = $props();
</script>

<button type="button" class={[variant, iconOnly]} {...rest}>
  {#if Glyph}<Glyph size={18} />{/if}
  <span>{@render children?.()}</span>
</button>

<style>
  button {
    position: relative;
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 7px;
    min-width: var(--control);
    max-width: 100%;
    min-height: var(--control);
    padding: 0 14px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    transition: background 0.1s;
  }
  button:disabled {
    cursor: default;
    opacity: 0.5;
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
  .outline {
    border-color: color-mix(in srgb, var(--outline) 50%, transparent);
  }
  .quiet {
    padding: 0 10px;
    color: var(--muted);
  }
  @media (hover: hover) {
    button:enabled:hover {
      background: var(--wash);
      color: var(--ink);
    }
    .primary:enabled:hover {
      background: var(--accent-hover);
      color: var(--on-accent);
    }
  }
  button[aria-pressed='true'],
  button[aria-pressed='true']:enabled:hover {
    background: var(--accent-wash);
    color: var(--accent-ink);
    box-shadow: inset 0 0 0 1px color-mix(in srgb, currentColor 35%, transparent);
  }
  .always {
    padding: 0;
  }
  .always span {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @container (max-width: 700px) {
    .narrow {
      padding: 0;
    }
    .narrow span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  }
</style>
