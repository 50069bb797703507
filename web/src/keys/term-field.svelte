<script lang="ts">
  import ChoiceField from '../ui/choice-field.svelte';

  const TERMS = [
    [1, 'In 1 year'],
    [3, 'In 3 years'],
    [null, 'Never'],
  ] as const;

  let { years = $bindable() }: { years: number | null } = $props();
</script>

<ChoiceField label="Expires" options={TERMS} bind:value={years} />
