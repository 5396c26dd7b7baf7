<script lang="ts">
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../../parts/options.ts';
  import ClearingFields from '../../../trading/ticket/ClearingFields.svelte';
  import { MARKINGS } from '../../../trading/ticket/complex-draft.ts';
  import { actingFloorTicket, type Flag } from './floor-ticket.svelte.ts';

  const FLAGS: readonly (readonly [flag: Flag, label: string, title: string])[] = [
    ['market', 'Market', 'A Market Order. The price is the one that the crowd agreed'],
    ['aon', 'All-or-None', 'Trades only if the other side is good for all of it'],
    ['ioc', 'IOC', 'Tried once, and then returned'],
    ['notHeld', 'Not Held', 'You have discretion over price and time'],
    ['clearBook', 'Clear the book', 'Trades first with book interest that has priority'],
    ['split', 'Split price', 'Reaches a price between two increments by trading part at each'],
    ['cabinet', 'Cabinet', 'Closes a position at 0.01, which is $1 a contract, or less'],
    ['snapshot', 'Use Snapshot', 'Tests the trade against your Snapshot, not the present market'],
  ];

  const { by }: { by: string } = $props();
  const ticket = actingFloorTicket();
</script>

<div class="wide flags">
  {#each FLAGS as [flag, label, title] (flag)}
    <Checkbox {label} {title} bind:checked={ticket.flags[flag]} />
  {/each}
</div>
{#if ticket.legs.length === 1 && !ticket.isTied}
  <TextField label="Stop price" keys={['stop']} placeholder="None" bind:value={ticket.stop} />
{:else if ticket.stockSeller}
  <SelectField label="Stock sale" keys={['marking']} options={MARKINGS} bind:value={ticket.marking} />
{/if}
<ClearingFields user={by} bind:draft={ticket.clearing} />
{#if ticket.contra !== ''}
  <div class="fields wide">
    <TextField label="Contra Give Up" keys={['contra.giveUp']} bind:value={ticket.contraClearing.giveUp} />
    <SelectField
      label="Contra position"
      keys={['contra.position']}
      options={optionsFrom({ '': 'Default', open: 'Open', close: 'Close' })}
      bind:value={ticket.contraClearing.position}
    />
  </div>
{/if}

<style>
  .flags {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: 4px 8px;
    white-space: nowrap;
  }
</style>
