<script lang="ts">
  import { describeEvent, type Problem } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { actsFor } from '../../../state/acting.ts';
  import { perform } from '../../../state/commands.ts';
  import { firmOptions } from '../../../trading/choices.ts';
  import Filer from './Filer.svelte';

  const { onadd }: { onadd: (occ: string) => void } = $props();
  const draft = $state({ member: '', occ: '' });

  function add(): Promise<Problem | undefined> {
    return perform({ type: 'clearingNumber', ...draft }, (events) => {
      const added = events.find((event) => event.type === 'clearingNumber');
      if (added) onadd(added.occ);
      return added ? describeEvent(added).text : '';
    });
  }
</script>

<Panel title="New number">
  <Form
    action="Add number"
    values={draft}
    disabled={!actsFor(undefined) || draft.member === ''}
    onsubmit={add}
    ondone={() => (draft.occ = '')}
  >
    <SelectField
      label="Clearing Member"
      keys={['member']}
      options={firmOptions('Choose…')}
      bind:value={draft.member}
    />
    <TextField label="OCC number" keys={['occ']} bind:value={draft.occ} />
    {#snippet actions()}<Filer />{/snippet}
  </Form>
</Panel>
