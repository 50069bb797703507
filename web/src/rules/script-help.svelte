<script lang="ts">
  const ENTRIES = {
    'replyRecipients(draft, original)': 'Runs when the recipients of a reply have been chosen.',
    'setUp(draft, original)': 'Runs when a message is started. A new one has no original.',
    'beforeSending(draft, original)': 'Runs on Send or Preview. refuse(reason) stops the message.',
    'afterSending(draft)': 'Runs once the server has taken the message.',
    'const commands = { name() {…} }': 'Gives the text for $(cmd:name) in a template.',
    'draft.get(name), .set(name, value), .remove(name)': 'Headers. The original has get and text.',
    'draft.text, .sign, .encrypt': 'Can be changed. Signing and encryption can only be turned on.',
    'draft.recipients, .attachments': 'Addresses, and files with name, type and size, to read.',
    'notify(text), console.log(…)': 'Shows a short message; writes to the result of Try.',
  };
</script>

<details>
  <summary>What a script can use</summary>
  <dl class="small">
    {#each Object.entries(ENTRIES) as [code, meaning] (code)}
      <dt><code>{code}</code></dt>
      <dd class="muted">{meaning}</dd>
    {/each}
  </dl>
</details>

<style>
  dd {
    margin-bottom: 8px;
  }
</style>
