<script lang="ts">
  import { isNamed } from '@sealwax/shared/draft/headers';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { fieldId } from './field-names';
  import { focusNextField } from './focus';
  import HeaderRow from './header-row.svelte';
  import type { Session } from './session.svelte';

  let {
    session,
    name,
    children,
    ...rest
  }: { session: Session; name: string } & HTMLInputAttributes = $props();
  const value = $derived(
    session.frame.headers.find((header) => isNamed(header, name))?.value ?? '',
  );

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    focusNextField(session, name);
  }
</script>

<HeaderRow {session} {name}>
  <input
    id={fieldId(name)}
    dir="auto"
    autocomplete="off"
    enterkeyhint="next"
    {value}
    {onkeydown}
    oninput={({ currentTarget }) => session.setHeader(name, currentTarget.value)}
    {...rest}
  />
  {@render children?.()}
</HeaderRow>
