<script lang="ts">
  import type { Side } from '../../../engine/index.ts';
  import { host } from '../../host/connection.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Empty from '../../parts/Empty.svelte';
  import Select from '../../parts/form/Select.svelte';
  import { priceText } from '../../parts/format.ts';
  import { optionsOf } from '../../parts/options.ts';
  import Panel from '../../parts/Panel.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { toast } from '../../state/toasts.svelte.ts';
  import { workspaceDesk } from './desk.svelte.ts';

  const FIELDS = { bid: 'Bid', ask: 'Offer', size: 'Size', waive: 'Waives' } as const;
  const KEYS = ['bid', 'ask', 'size', 'waive'] as const;
  const STANDINGS = { at: 'At the price', better: 'Better', out: 'Out' } as const;

  const desk = workspaceDesk();
  const badges = $derived(
    exchange.directory.users.filter(({ role }) => role === 'market-maker').map(({ id }) => id),
  );
  const silent = $derived(badges.find((badge) => !desk.answers.some(({ by }) => by === badge)));

  async function ask(): Promise<void> {
    const { instrument } = desk;
    if (!instrument) return;
    const { result, problem } = await host.call('askCrowd', instrument);
    if (problem) return toast(problem.text, 'bad');
    if (JSON.stringify(instrument) !== JSON.stringify(desk.instrument)) return;
    desk.answers = result.map(({ by, bid, ask, size }) => ({
      by,
      bid: priceText(bid),
      ask: priceText(ask),
      size: String(size),
      waive: '',
    }));
  }

  function add(): void {
    if (silent) desk.answers = [...desk.answers, { by: silent, bid: '', ask: '', size: '', waive: '' }];
  }

  function take(side: Side, price: string): void {
    desk.side = side;
    desk.price = price;
  }
</script>

<Panel title="Crowd's market">
  {#snippet tools()}
    <button class="small push" disabled={!desk.instrument} onclick={ask}>Ask for a market</button>
    <button class="small" disabled={!desk.instrument || !silent} onclick={add}>Type an answer</button>
  {/snippet}
  {#if desk.answers.length === 0}
    <Empty>
      Name a series on the ticket, then ask the simulated Floor Market Makers for a market, or type what you
      heard in the order that it was said.
    </Empty>
  {:else}
    <div class="stack padded">
      <table class="figures" aria-label="Answers">
        <thead class="muted">
          <tr>
            <th>Badge</th>
            {#each KEYS as key (key)}<th>{FIELDS[key]}</th>{/each}
            <th>Standing</th><td></td>
          </tr>
        </thead>
        <tbody>
          {#each desk.answers as answer, index (answer)}
            {@const standing = desk.standing(answer) ?? 'out'}
            <tr>
              <td>
                <Select aria-label="Badge {index + 1}" options={optionsOf(badges)} bind:value={answer.by} />
              </td>
              {#each KEYS as key (key)}
                <td><input aria-label="{FIELDS[key]}, {answer.by}" bind:value={answer[key]} /></td>
              {/each}
              <td class:muted={standing === 'out'} class:warn={standing === 'better'}>
                {STANDINGS[standing]}
              </td>
              <td>
                <button
                  class="small sell"
                  aria-label="Sell to {answer.by}"
                  disabled={!answer.bid}
                  onclick={() => take('sell', answer.bid)}
                >
                  Sell
                </button>
                <button
                  class="small buy"
                  aria-label="Buy from {answer.by}"
                  disabled={!answer.ask}
                  onclick={() => take('buy', answer.ask)}
                >
                  Buy
                </button>
                <button
                  class="small quiet"
                  aria-label="Remove {answer.by}"
                  onclick={() => desk.answers.splice(index, 1)}
                >
                  ×
                </button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if desk.answers.some((answer) => desk.standing(answer) === 'better')}
        <Callout tone="warn" title="The crowd has a better price than your ticket.">
          Trade there first. As it stands, they all share the order at the ticket's price.
        </Callout>
      {/if}
    </div>
  {/if}
</Panel>

<style>
  th {
    font-weight: normal;
    text-align: left;
  }

  td {
    white-space: nowrap;
  }

  td input {
    width: 54px;
    text-align: right;
  }
</style>
