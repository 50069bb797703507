<script lang="ts" generics="Value">
  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [Value, string])[];
  }

  let { label, value = $bindable(), options }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  <select {id} class="control" bind:value>
    {#each options as [option, title] (title)}<option value={option}>{title}</option>{/each}
  </select>
</div>

<style>
  label {
    display: block;
    margin-bottom: 4px;
    font-weight: 500;
  }
</style>
