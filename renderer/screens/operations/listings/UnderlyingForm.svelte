<script lang="ts">
  import type { DirectoryClass } from '../../../../api/index.ts';
  import { formatPrice, type Problem } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { perform } from '../../../state/commands.ts';
  import SimulatedMarketNote from '../../../trading/market/SimulatedMarketNote.svelte';

  const { listed }: { listed: DirectoryClass } = $props();
  const draft = $state({ bid: '', ask: '' });
  const chain = watch('chain', () => {
    const [expiration] = listed.expirations;
    return expiration === undefined ? undefined : { class: listed.symbol, expiration, count: 0 };
  });
  const now = $derived(chain.data?.underlying);

  function save(): Promise<Problem | undefined> {
    return perform(
      { type: 'underlying', class: listed.symbol, ...draft },
      `The ${listed.symbol} underlying was set.`,
    );
  }
</script>

<Panel title="{listed.symbol} underlying">
  {#snippet tools()}
    {#if now}<span class="push">Now {formatPrice(now.bid)} × {formatPrice(now.ask)}</span>{/if}
  {/snippet}
  <Form action="Set price" values={draft} onsubmit={save}>
    <TextField label="Bid" keys={['bid']} bind:value={draft.bid} />
    <TextField label="Offer" keys={['ask']} bind:value={draft.ask} />
    <SimulatedMarketNote />
  </Form>
</Panel>
