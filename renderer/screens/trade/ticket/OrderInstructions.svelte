<script lang="ts">
  import {
    PORT_LABELS,
    ROUTE_LABELS,
    VENUE_PROFILES,
    type RefreshTrigger,
    type User,
  } from '../../../../engine/index.ts';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../../parts/options.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { capacityOptions, directedOptions, LOCK_OPTIONS } from '../../../trading/choices.ts';
  import { boxesOn } from '../../../trading/ticket/instruction-flags.ts';
  import { applicable, routeOf, routesFor } from '../../../trading/ticket/order-draft.ts';
  import { workspaceOrderTicket } from './order-ticket.svelte.ts';

  const { user, symbol }: { user: User; symbol: string | undefined } = $props();
  const ticket = workspaceOrderTicket();
  const draft = $derived(ticket.order);
  const venue = $derived(VENUE_PROFILES[exchange.status.venue]);
  const applies = $derived(applicable(draft, user, venue));
  const route = $derived(routeOf(draft, venue));
  const routes = $derived(routesFor(draft, venue).map((value) => ({ value, label: ROUTE_LABELS[value] })));

  const REFRESHES = optionsFrom<RefreshTrigger>({ any: 'After any fill', exhausted: 'When exhausted' });

  const routeHints = $derived({
    dnr:
      venue.dnrAtAwayMarket === 'cancel'
        ? 'Cancelled if it would lock an away market. An IOC can be a Sweep Order.'
        : undefined,
    sweep: 'Trades here and away at once. The rest is cancelled.',
    find: 'Routes once on arrival, after the Route Timer, and at openings.',
    srch: 'Routes after a Route Timer whenever an away market locks or crosses it.',
  });

  const marketMakers = $derived(directedOptions(symbol, draft.directed));
</script>

<div class="fields wide">
  {#each boxesOn('single', applies.price) as { key, label, hint } (key)}
    <Checkbox {label} title={hint} bind:checked={draft[key]} />
  {/each}
  {#if applies.price}
    <Checkbox label="Add Liquidity" title="Never trades on arrival" bind:checked={draft.addLiquidity} />
    <Checkbox
      label="Reserve"
      title="Displays only part of the quantity"
      wide={!applies.refresh}
      bind:checked={draft.reserve}
    />
  {/if}
  {#if applies.refresh}<Checkbox label="Random refresh" bind:checked={draft.randomRefresh} />{/if}
  {#if applies.reserve}
    <TextField label="Displayed size" keys={['display']} bind:value={draft.display} />
  {/if}
  {#if applies.refresh}
    <SelectField label="Refresh" options={REFRESHES} bind:value={draft.refresh} />
  {/if}
  {#if applies.refreshRange}
    <TextField label="Smallest refresh" keys={['refreshRange.min']} bind:value={draft.refreshMin} />
    <TextField label="Largest refresh" keys={['refreshRange.max']} bind:value={draft.refreshMax} />
  {/if}
  {#if applies.lockElection}
    <SelectField
      label="If it would lock or cross"
      options={LOCK_OPTIONS}
      wide
      bind:value={draft.lockElection}
    />
  {/if}
</div>
<div class="fields wide">
  {#if applies.capacity}<SelectField
      label="Capacity"
      options={capacityOptions()}
      bind:value={draft.capacity}
    />{/if}
  {#if applies.port}<SelectField
      label="Port"
      options={optionsFrom(PORT_LABELS)}
      bind:value={draft.port}
    />{/if}
  {#if applies.route}
    <SelectField
      label="Routing"
      keys={['route']}
      options={routes}
      hint={routeHints[route]}
      bind:value={() => route, (chosen) => (draft.route = chosen)}
    />
  {/if}
  {#if applies.directed}
    <SelectField
      label={venue.allocation === 'one-tier' ? 'Preferred Market Maker' : 'Directed to'}
      keys={['directed']}
      options={marketMakers}
      bind:value={draft.directed}
    />
  {/if}
  <TextField label="Order id" keys={['id']} placeholder="Automatic" bind:value={draft.id} />
</div>

<style>
  div {
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
</style>
