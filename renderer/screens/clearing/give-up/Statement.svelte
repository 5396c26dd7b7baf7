<!-- One customer's day. The same sheet is shown and printed. -->
<script lang="ts">
  import type { Amounts, Statement } from '../../../../api/index.ts';
  import { describeClearing, formatCount, formatPrice } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Empty from '../../../parts/Empty.svelte';
  import { download } from '../../../parts/files.ts';
  import { counted, dollarsText, instrumentText } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import Printed from '../../../parts/Printed.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';

  const { firm, customer }: { firm: string; customer: string | undefined } = $props();

  let date = $state(exchange.status.day.date);
  let printing = $state(false);
  const view = watch('statement', () =>
    customer === undefined ? undefined : { firm, customer, date: date || undefined },
  );
  const statement = $derived(customer === undefined ? undefined : view.data);
</script>

{#snippet amounts({ cash, commission, net }: Amounts)}
  {#each [cash, commission, net] as amount, place (place)}<td class="number">{dollarsText(amount)}</td>{/each}
{/snippet}

{#snippet sheet({ firmName, customerName, date, lines, totals }: Statement)}
  <div class="stack padded">
    <h3>{firmName}: statement for {customerName}, {date}</h3>
    <table class="figures" aria-label="Statement">
      <thead class="muted">
        <tr>
          {#each ['Order', 'Trade', 'Clearing'] as heading (heading)}<th>{heading}</th>{/each}
          {#each ['Price', 'Amount', 'Commission', 'Net'] as heading (heading)}
            <th class="number">{heading}</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each lines as line, index (index)}
          <tr>
            <td>{line.id}</td>
            <td>
              {line.side === 'buy' ? 'Bought' : 'Sold'}
              {formatCount(line.qty)}
              {instrumentText(line.series)}
            </td>
            <td>{describeClearing(line)}</td>
            <td class="number">{formatPrice(line.average)}</td>
            {@render amounts(line)}
          </tr>
        {/each}
        <tr class="total">
          <td>Total</td>
          <td colspan="3">{counted(totals.contracts, 'contract')}</td>
          {@render amounts(totals)}
        </tr>
      </tbody>
    </table>
    <p class="muted">
      Prices are averages. A negative sum is paid by the customer. No exchange fees are included.
    </p>
  </div>
{/snippet}

<Panel title="Statement">
  {#snippet tools()}
    <input class="push" type="date" aria-label="Date" max={exchange.status.day.date} bind:value={date} />
    <button class="small" data-once disabled={!statement} onclick={() => (printing = true)}>Print</button>
    <button
      class="small"
      data-once
      disabled={!statement}
      onclick={() => statement && download(statement.csv.name, statement.csv.text, 'text/csv')}
    >
      Export CSV
    </button>
  {/snippet}
  {#if statement}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll a long statement.) -->
    <div class="scroll" tabindex="0">{@render sheet(statement)}</div>
    {#if printing}<Printed ondone={() => (printing = false)}>{@render sheet(statement)}</Printed>{/if}
  {:else}
    <Empty>{view.problem?.text ?? 'Choose a customer to see its statement.'}</Empty>
  {/if}
</Panel>

<style>
  .scroll {
    overflow: auto;
  }

  table {
    border-collapse: collapse;
    text-align: left;
  }

  tr {
    border-bottom: 1px solid var(--line);
    break-inside: avoid;
  }

  th,
  td {
    padding: 3px 6px;
    font-weight: inherit;
  }

  .number {
    text-align: right;
    white-space: nowrap;
  }

  .total {
    font-weight: 600;
  }
</style>
