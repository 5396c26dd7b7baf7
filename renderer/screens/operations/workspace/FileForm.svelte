<!-- Asks for a file with the desktop's own dialog, or in a browser by name. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FilePurpose } from '../../../../api/index.ts';
  import type { Problem } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import Panel from '../../../parts/Panel.svelte';

  interface Props {
    title: string;
    action: string;
    purpose: FilePurpose;
    /** The name to offer until the user types another. */
    suggested?: string;
    onfile: (path: string) => Promise<Problem | undefined>;
    children: Snippet;
  }

  const { title, action, purpose, suggested = '', onfile, children }: Props = $props();
  const desktop = window.outcryDesktop;
  let typed = $state<string>();
  const name = $derived(typed ?? suggested);

  async function submit(): Promise<Problem | undefined> {
    const path = desktop ? await desktop.chooseWorkspaceFile(purpose) : name;
    return path === null ? undefined : onfile(path);
  }
</script>

<Panel {title}>
  <Form
    action={desktop ? `${action}…` : action}
    values={name}
    onsubmit={submit}
    ondone={() => (typed = undefined)}
  >
    {#if !desktop}
      <TextField
        label="File"
        keys={['path']}
        placeholder="A name below, or a full path"
        wide
        bind:value={() => name, (text) => (typed = text)}
      />
    {/if}
    {@render children()}
  </Form>
</Panel>
