<script lang="ts">
  import {
    CLASS_KIND_LABELS,
    CLOSING_TIMES,
    INCREMENT_LABELS,
    type ClassKind,
    type Problem,
  } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optionsFrom, optionsOf } from '../../../parts/options.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { optional, perform } from '../../../state/commands.ts';
  import { chainChoice } from '../../../trading/market/chain-choice.ts';

  const USUAL = 'Usual for its kind';
  const BLANK = { symbol: '', name: '', kind: 'equity' as ClassKind, increments: '', closes: '', width: '' };
  let draft = $state({ ...BLANK });

  function list(): Promise<Problem | undefined> {
    const { symbol, name, kind, increments, closes, width } = draft;
    const terms = {
      increments: optional(increments),
      closes: optional(closes),
      maxQuoteWidth: optional(width),
    };
    return perform({ type: 'listClass', symbol, name: optional(name), kind, ...terms }, (events) => {
      const listed = events.find((event) => event.type === 'classListed')?.class.symbol ?? symbol;
      chainChoice.symbol = listed;
      return `${listed} is listed. List its series next.`;
    });
  }
</script>

<Panel title="New class">
  <Form action="List class" values={draft} onsubmit={list} ondone={() => (draft = { ...BLANK })}>
    <TextField label="Symbol" keys={['symbol']} bind:value={draft.symbol} />
    <TextField label="Name" keys={['name']} bind:value={draft.name} />
    <SelectField label="Kind" options={optionsFrom(CLASS_KIND_LABELS)} bind:value={draft.kind} />
    <SelectField
      label="Increments"
      keys={['increments']}
      options={optionsFrom<string>({ '': USUAL, ...INCREMENT_LABELS })}
      bind:value={draft.increments}
    />
    <SelectField
      label="Closes"
      keys={['closes']}
      options={optionsOf(CLOSING_TIMES, USUAL)}
      bind:value={draft.closes}
    />
    <TextField
      label="Widest quote"
      keys={['maxQuoteWidth']}
      placeholder="Standard"
      bind:value={draft.width}
    />
  </Form>
</Panel>
