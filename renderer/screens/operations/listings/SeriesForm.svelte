<script lang="ts">
  import type { Problem } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { counted } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { optional, perform } from '../../../state/commands.ts';

  const { symbol }: { symbol: string } = $props();
  const draft = $state({ expirations: '', strikes: '', root: '' });

  function list(): Promise<Problem | undefined> {
    const grid = { expirations: splitList(draft.expirations), strikes: splitList(draft.strikes) };
    return perform({ type: 'listSeries', class: symbol, root: optional(draft.root), ...grid }, (events) => {
      const count = events.flatMap((event) => (event.type === 'seriesListed' ? event.series : [])).length;
      return `${counted(count, 'new series', 'new series')} listed in ${symbol}.`;
    });
  }

  /** Splits at spaces, with or without a comma before them. `5,100` stays one item, for the host to judge. */
  function splitList(text: string): string[] {
    return text.split(/[,;]?(?:\s+|$)/).filter((item) => item !== '');
  }
</script>

<Panel title="New series in {symbol}">
  <Form action="List calls and puts" values={[symbol, draft]} onsubmit={list}>
    <TextField
      label="Expirations"
      keys={['expirations']}
      placeholder="2026-06-18 2026-09-18"
      wide
      bind:value={draft.expirations}
    />
    <TextField label="Strikes" keys={['strikes']} placeholder="45 47.5 50" wide bind:value={draft.strikes} />
    <TextField
      label="Root, if adjusted or weekly"
      keys={['root']}
      placeholder={symbol}
      bind:value={draft.root}
    />
  </Form>
</Panel>
