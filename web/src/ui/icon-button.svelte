<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Button from './button.svelte';
  import type { Icon } from './icon';

  let { label, ...rest }: HTMLButtonAttributes & { label: string; icon: Icon } = $props();
</script>

<Button variant="quiet" iconOnly="always" title={label} {...rest}>{label}</Button>
