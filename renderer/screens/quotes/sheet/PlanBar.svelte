<!-- Quoting around theoretical value: once into the sheet, or following the underlying. -->
<script lang="ts">
  import type { Following, PlanRequest, SheetId, TheoreticalValues } from '../../../../api/index.ts';
  import { formatCount, formatPrice, type Problem, type SeriesQuote } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import { withLabel } from '../../../parts/form/form-context.ts';
  import { capitalised } from '../../../parts/format.ts';
  import { optional } from '../../../state/commands.ts';
  import { Remembered } from '../../../state/remembered.svelte.ts';
  import { toast } from '../../../state/toasts.svelte.ts';

  interface Props {
    id: SheetId;
    model: TheoreticalValues | undefined;
    volatility: string;
    onpriced: (quotes: readonly SeriesQuote[]) => void;
  }

  let { id, model, volatility = $bindable(), onpriced }: Props = $props();

  const SOURCES = { given: '', following: 'in use', market: 'market', default: 'default' };
  const STATES = { quoting: 'Following', waiting: 'Waiting in', stopped: 'Stopped in' };

  const width = new Remembered('quote-width', '0.20');
  const size = new Remembered('quote-size', '10');
  let refill = $state(false);
  let problem = $state.raw<Problem>();

  const following = watch('following', () => ({ user: id.user }));
  const isFollowed = $derived(
    following.data?.some(
      (each) => each.class === id.class && each.expiration === id.expiration && each.state !== 'stopped',
    ),
  );
  const request: PlanRequest = $derived({
    ...id,
    width: width.value,
    size: size.value,
    volatility: optional(volatility),
    refill,
  });

  async function price(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const answer = await host.call('priceQuotes', request);
    problem = answer.problem;
    if (answer.result) onpriced(answer.result.quotes);
  }

  async function follow(): Promise<void> {
    problem = (await host.call('startFollowing', request)).problem;
  }

  async function stop({ user, class: symbol, expiration, state }: Following): Promise<void> {
    problem = (await host.call('stopFollowing', { user, class: symbol, expiration })).problem;
    if (!problem && state !== 'stopped')
      toast('Following has stopped. Any live quotes stay until you purge them.');
  }

  function describe({ plan }: Following): string {
    const refills = plan.refill ? 'refilling after fills' : 'not refilling';
    return `${formatPrice(plan.width)} wide, size ${formatCount(plan.size)}, volatility ${plan.volatility}%, ${refills}.`;
  }
</script>

<div class="stack bar">
  <form
    class="inline"
    aria-label="Quote around theoretical value"
    autocomplete="off"
    onsubmit={price}
    oninput={() => (problem = undefined)}
  >
    <label class="inline">
      Width <input size="4" aria-invalid={problem?.field === 'width'} bind:value={width.value} />
    </label>
    <label class="inline">
      Size <input size="4" aria-invalid={problem?.field === 'size'} bind:value={size.value} />
    </label>
    <label class="inline">
      Volatility %
      <input
        size="11"
        placeholder={model && `${model.volatility} (${SOURCES[model.volatilityFrom]})`}
        aria-invalid={problem?.field === 'volatility'}
        bind:value={volatility}
      />
    </label>
    <button title="Types a quote around theoretical value into every row, for you to check and send">
      Fill in the sheet
    </button>
    <button type="button" data-once onclick={follow}>
      {isFollowed ? 'Restart with these' : 'Follow the underlying'}
    </button>
    <Checkbox
      label="Refill after fills"
      title="While following, put a side back to full size after it trades"
      bind:checked={refill}
    />
  </form>
  {#if problem}<p class="bad" role="alert">{withLabel(problem, capitalised(problem.field ?? ''))}</p>{/if}
  <ul class="stack" aria-label="Following" hidden={!following.data?.length}>
    {#each following.data ?? [] as each (`${each.class} ${each.expiration}`)}
      <li class="inline">
        <p role="status">
          <strong class={each.state === 'quoting' ? 'buy' : 'warn'}>
            {STATES[each.state]}
            {each.class}
            {each.expiration}:
          </strong>
          {each.why ?? describe(each)}
        </p>
        <button class="small push" onclick={() => stop(each)}>
          {each.state === 'stopped' ? 'Dismiss' : 'Stop'}
        </button>
      </li>
    {/each}
  </ul>
</div>

<style>
  .bar {
    flex: none;
    gap: 6px;
    padding: 6px 10px;
    border-bottom: 1px solid var(--line);
  }

  form {
    flex-wrap: wrap;
    gap: 6px 10px;
  }

  ul {
    gap: 3px;
    max-height: 90px;
    overflow: auto;
  }
</style>
