<script lang="ts">
  import Field from '../ui/field.svelte';

  const SHORTEST = 8;

  let {
    value = $bindable(),
    focused,
    label = 'Passphrase',
  }: { value: string; focused: boolean; label?: string } = $props();
  let repeated = $state('');
</script>

<Field
  {label}
  type="password"
  autocomplete="new-password"
  required
  minlength={SHORTEST}
  help="At least {SHORTEST} characters. Nobody can reset it."
  data-autofocus={focused || undefined}
  {@attach (input: HTMLInputElement) => {
    if (focused) input.focus();
  }}
  bind:value
/>
<Field
  label="Type it again"
  type="password"
  autocomplete="new-password"
  required
  bind:value={repeated}
  {@attach (input: HTMLInputElement) =>
    input.setCustomValidity(repeated === value ? '' : 'The two passphrases differ.')}
/>
