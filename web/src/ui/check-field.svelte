<script lang="ts">
  let { label, checked = $bindable() }: { label: string; checked: boolean } = $props();
</script>

<label><input type="checkbox" bind:checked />{label}</label>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: var(--control);
  }
  input {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
  }
</style>
