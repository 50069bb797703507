<script lang="ts">
  import Field from '../ui/field.svelte';

  const SHORTEST = 8;

  let { value = $bindable() }: { value: string } = $props();
  let repeated = $state('');
</script>

<Field
  label="Passphrase"
  type="password"
  autocomplete="new-password"
  required
  minlength={SHORTEST}
  help="At least {SHORTEST} characters; several words are best. Nobody can reset it."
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
