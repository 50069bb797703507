<script lang="ts">
  import { isNamed } from '@sealwax/shared/draft/headers';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import HeaderRow from './header-row.svelte';
  import type { Session } from './session.svelte';

  let { session, name, ...rest }: { session: Session; name: string } & HTMLInputAttributes =
    $props();
  const value = $derived(
    session.frame.headers.find((header) => isNamed(header, name))?.value ?? '',
  );
</script>

<HeaderRow {name}>
  <input
    id="header-{name.toLowerCase()}"
    dir="auto"
    autocomplete="off"
    enterkeyhint="next"
    {value}
    oninput={({ currentTarget }) => session.setHeader(name, currentTarget.value)}
    {...rest}
  />
</HeaderRow>
