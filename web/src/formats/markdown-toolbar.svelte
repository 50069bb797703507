<script lang="ts">
  import Bold from '@lucide/svelte/icons/bold';
  import Code from '@lucide/svelte/icons/code';
  import Heading from '@lucide/svelte/icons/heading';
  import Image from '@lucide/svelte/icons/image';
  import Italic from '@lucide/svelte/icons/italic';
  import Link from '@lucide/svelte/icons/link';
  import List from '@lucide/svelte/icons/list';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import type { Command } from '../commands/command';
  import { COMMANDS } from '../commands/registry';
  import type { Session } from '../compose/session.svelte';
  import { keyHint } from '../keymaps/key-hint';
  import Button from '../ui/button.svelte';

  const ICONS = {
    bold: Bold,
    italic: Italic,
    link: Link,
    bullets: List,
    numbers: ListOrdered,
    heading: Heading,
    code: Code,
    'insert-image': Image,
  };
  const tools = Object.entries(ICONS).flatMap(([name, icon]) =>
    COMMANDS.filter((command) => command.name === name).map((command) => ({ command, icon })),
  );

  let { session }: { session: Session } = $props();

  function run(command: Command): void {
    session.view.focus();
    command.run(session);
  }
</script>

<!-- A press must not take the focus, or a phone would put its keyboard away. -->
<div
  role="toolbar"
  aria-label="Formatting"
  tabindex="-1"
  onmousedown={(event) => event.preventDefault()}
>
  {#each tools as { command, icon } (command.name)}
    <Button
      variant="quiet"
      {icon}
      iconOnly="always"
      title={[command.title, keyHint(command)].filter(Boolean).join(' · ')}
      onclick={() => run(command)}
    >
      {command.title}
    </Button>
  {/each}
</div>

<style>
  div {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    flex: none;
    padding: 2px 0;
    flex-wrap: wrap;
    border-bottom: 1px solid var(--hairline);
    background: var(--paper);
  }
  /* On two rows, it would take too much of what the keyboard leaves. */
  @media (max-width: 383px) {
    div {
      position: static;
    }
  }
</style>
