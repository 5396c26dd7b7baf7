<script lang="ts">
  import { parsePrice, signOf, type Side } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import Empty from '../../../parts/Empty.svelte';
  import Select from '../../../parts/form/Select.svelte';
  import { priceText } from '../../../parts/format.ts';
  import { optionsFrom, optionsOf } from '../../../parts/options.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { shortcut } from '../../../state/shortcuts.svelte.ts';
  import { toast } from '../../../state/toasts.svelte.ts';
  import { capacityOptions } from '../../../trading/choices.ts';
  import { isBroker, actingFloorTicket, type AnswerDraft } from './floor-ticket.svelte.ts';

  const FIELDS = { bid: 'Bid', ask: 'Offer', size: 'Size' } as const;
  const KEYS = ['bid', 'ask', 'size'] as const;
  const STANDINGS = { at: 'At the price', better: 'Trades first', out: 'Out' } as const;

  const POSITIONS = optionsFrom({ open: 'Open', close: 'Close' });
  const HELD_FOR = capacityOptions().map((each) =>
    each.value === 'customer' ? { ...each, label: 'Customer' } : each,
  );
  const BLANK: AnswerDraft = {
    by: '',
    bid: '',
    ask: '',
    size: '',
    waive: '',
    capacity: 'customer',
    position: 'open',
  };

  const { by: broker }: { by: string } = $props();
  const ticket = actingFloorTicket();
  const members = $derived(
    exchange.directory.users
      .filter(({ id, role }) => role !== 'order-entry' && id !== broker)
      .map(({ id }) => id),
  );
  const silent = $derived(members.find((id) => !isBroker(id) && !ticket.answers.some(({ by }) => by === id)));

  async function ask(): Promise<void> {
    const { instrument, quoted } = ticket;
    if (!instrument || !quoted) return;
    const { result, problem } = await host.call('askCrowd', quoted);
    if (problem) return toast(problem.text, 'bad');
    if (JSON.stringify(instrument) !== JSON.stringify(ticket.instrument)) return;
    const heard = result.map(({ by, bid, ask, size }) => ({
      ...BLANK,
      by,
      bid: priceText(bid),
      ask: priceText(ask),
      size: String(size),
    }));
    ticket.answers = [...ticket.answers.filter(({ by }) => isBroker(by)), ...heard];
  }

  function add(by: string | undefined): void {
    if (by) ticket.answers = [...ticket.answers, { ...BLANK, by }];
    else toast('There is no other Floor Broker. Add one under Operations, Members.', 'bad');
  }

  function take(side: Side, price: string): void {
    ticket.side = side;
    ticket.price = price;
    ticket.wantsFocus = 'price';
  }

  /** Puts the crowd's best price for the ticket's own side on it. A shortcut never changes the side. */
  function takeBest(): void {
    const { side, answers } = ticket;
    const prices = answers.flatMap(({ bid, ask }) => parsePrice(side === 'buy' ? ask : bid) ?? []);
    const [best] = prices.sort((a, b) => signOf(side) * (a - b));
    if (best === undefined) toast(`Nobody in the crowd has ${side === 'buy' ? 'offered' : 'bid'}.`, 'bad');
    else take(side, priceText(best));
  }

  shortcut('Q', 'Ask the crowd for a market', () => void ask());
  shortcut('T', "Take the crowd's best price", takeBest);
</script>

<Panel title="Crowd's market">
  {#snippet tools()}
    <button
      class="small push"
      aria-keyshortcuts="Alt+Q"
      title="Alt+Q. Then Alt+T takes the best price"
      disabled={!ticket.instrument}
      onclick={ask}
    >
      Ask for a market
    </button>
    <button class="small" disabled={!ticket.instrument || !silent} onclick={() => add(silent)}>
      Type an answer
    </button>
    <button
      class="small"
      title="An order that another Floor Broker holds"
      disabled={!ticket.instrument}
      onclick={() => add(members.find(isBroker))}
    >
      Add a broker's order
    </button>
  {/snippet}
  {#if ticket.answers.length === 0}
    <Empty>
      {ticket.instrument ? 'Ask' : 'Name a series on the ticket, then ask'} the simulated Floor Market Makers for
      a market, or type what you heard in the order that it was said.
    </Empty>
  {:else}
    <div class="stack padded">
      <table class="figures" aria-label="Answers">
        <thead class="muted">
          <tr>
            <th>Who</th>
            {#each KEYS as key (key)}<th>{FIELDS[key]}</th>{/each}
            <th>
              {ticket.answers.some(({ by }) => isBroker(by)) ? 'Waives / capacity' : 'Waives'}
            </th>{#if ticket.flags.cabinet}<th>Position</th>{/if}<th>Standing</th><td></td>
          </tr>
        </thead>
        <tbody>
          {#each ticket.answers as answer, index (answer)}
            {@const standing = ticket.standing(answer) ?? 'out'}
            <tr>
              <td>
                <Select aria-label="Member {index + 1}" options={optionsOf(members)} bind:value={answer.by} />
              </td>
              {#each KEYS as key (key)}
                <td><input aria-label="{FIELDS[key]}, {answer.by}" bind:value={answer[key]} /></td>
              {/each}
              <td class="choice">
                {#if isBroker(answer.by)}
                  <Select
                    aria-label="Capacity, {answer.by}"
                    options={HELD_FOR}
                    bind:value={answer.capacity}
                  />
                {:else}
                  <input
                    aria-label="Waives, {answer.by}"
                    disabled={ticket.flags.cabinet}
                    bind:value={answer.waive}
                  />
                {/if}
              </td>
              {#if ticket.flags.cabinet}
                <td>
                  <Select
                    aria-label="Position, {answer.by}"
                    options={POSITIONS}
                    bind:value={answer.position}
                  />
                </td>
              {/if}
              <td class:muted={standing === 'out'}>
                {STANDINGS[standing]}
              </td>
              <td>
                {#if !ticket.flags.cabinet}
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
                {/if}
                <button
                  class="small quiet"
                  aria-label="Remove {answer.by}"
                  onclick={() => ticket.answers.splice(index, 1)}
                >
                  ×
                </button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if ticket.isTied}<p class="muted">These are option prices, against the ticket's stock price.</p>{/if}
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

  .choice :global(select) {
    width: 104px;
  }

  td input {
    width: 52px;
    text-align: right;
  }
</style>
