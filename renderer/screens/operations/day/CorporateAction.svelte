<script lang="ts">
  import type { Problem } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import { counted } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { countCancelled, perform } from '../../../state/commands.ts';
  import { classOptions } from '../../../trading/choices.ts';

  let symbol = $state('');

  function record(): Promise<Problem | undefined> {
    return perform(
      { type: 'corporateAction', class: symbol },
      (events) => `The corporate action in ${symbol} cancelled ${counted(countCancelled(events), 'order')}.`,
    );
  }
</script>

<Panel title="Corporate action">
  <Form
    action="Record corporate action"
    values={symbol}
    disabled={symbol === ''}
    onsubmit={record}
    ondone={() => (symbol = '')}
  >
    <SelectField
      label="Adjusted class"
      keys={['class']}
      options={classOptions('Choose a class')}
      hint="Cancels every GTC and GTD order in the class."
      wide
      bind:value={symbol}
    />
  </Form>
</Panel>
