<script lang="ts">
  import {
    EVENT_STATISTICS,
    GROUND_NAMES,
    type ReviewGround,
    type Ruling,
  } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { counted, priceText } from '../../../parts/format.ts';
  import { optionsFrom, optionsOf } from '../../../parts/options.ts';
  import { acting, MARKET_OPERATIONS } from '../../../state/acting.ts';
  import { optional, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { explain } from '../../../trading/explain/subject.svelte.ts';
  import SpanRulings, { PAGE_ROWS, STATISTIC_NAMES } from './SpanRulings.svelte';

  const SPAN_HINTS: Partial<Record<ReviewGround, string>> = {
    'underlying-print': 'The period whose prints were nullified. A second is added.',
    'underlying-quote': 'The time for which the wide quote stood.',
  };

  let ground = $state<ReviewGround>('obvious');
  const keys = $state({ from: '', to: '', class: '', firm: '', notified: '' });
  const elsewhere = $state({ penalty: '', contracts: '', notional: '', trades: '' });
  const prices = $state<Partial<Record<string, string>>>({});
  let ownMotion = $state(true);
  let nullify = $state(false);
  let outcome = $state<Ruling['outcome']>();

  const isEvent = $derived(ground === 'market-event');
  const isError = $derived(ground === 'obvious' || ground === 'catastrophic');
  const isFiling = $derived(!isEvent && !(isError && ownMotion));
  const firms = $derived([...new Set(exchange.directory.users.map(({ firm }) => firm))].sort());
  const classes = $derived(exchange.directory.classes.map(({ symbol }) => symbol));
  const hasSpan = $derived(optional(keys.from) !== undefined && optional(keys.to) !== undefined);

  const span = $derived({
    type: 'reviewSpan',
    ground,
    from: keys.from,
    to: keys.to,
    class: optional(keys.class),
    firm: optional(keys.firm),
    ownMotion: isError && ownMotion,
    notified: ground === 'underlying-print' ? optional(keys.notified) : undefined,
  } as const);
  // Ask without the typed prices too. Otherwise a price's field would vanish as soon as it was filled in.
  const unaided = watch('spanReview', () => (hasSpan ? { request: span, count: 1 } : undefined));
  const priced = $derived(
    (unaided.data?.series ?? [])
      .filter(({ needsPrice }) => needsPrice || isEvent)
      .sort((a, b) => Number(b.needsPrice) - Number(a.needsPrice)),
  );
  const given = $derived(
    priced.flatMap(({ name: series }) => {
      const price = optional(prices[series] ?? '');
      return price === undefined ? [] : [{ series, price }];
    }),
  );
  const figures = $derived(Object.entries(elsewhere).filter(([, text]) => optional(text) !== undefined));
  const request = $derived({
    ...span,
    theoretical: given.length > 0 ? given : undefined,
    nullify: (isEvent && nullify) || undefined,
    elsewhere: isEvent && figures.length > 0 ? Object.fromEntries(figures) : undefined,
  });
  // Each other review or outcome starts again at its first page.
  let from = $derived.by(() => (JSON.stringify([request, outcome]), 0));
  const preview = watch('spanReview', () =>
    hasSpan ? { request, outcome, from, count: PAGE_ROWS } : undefined,
  );
  const totals = $derived(preview.data?.totals);
  const corrections = $derived(totals ? totals.adjust + totals.nullify : 0);
  const appeals = watch('appeals', () => ({}));

  function report(): string {
    return `${counted(totals?.adjust ?? 0, 'trade')} adjusted and ${counted(totals?.nullify ?? 0, 'trade')} nullified.`;
  }
</script>

<div class="review">
  <aside>
    <Form
      action={corrections > 0 ? `Apply ${counted(corrections, 'correction')}` : 'Apply the rulings'}
      values={request}
      warning={preview.data?.problem}
      disabled={acting.user !== undefined || !totals || preview.data?.problem !== undefined}
      onsubmit={() => perform({ ...request, previewed: corrections }, report())}
      ondone={() => (keys.from = keys.to = '')}
    >
      {#if acting.user}
        <Callout tone="warn">
          Only Market Operations can apply a review.
          <button type="button" onclick={() => (acting.name = MARKET_OPERATIONS)}>
            Act as Market Operations
          </button>
        </Callout>
      {/if}
      <SelectField label="Ground" wide options={optionsFrom(GROUND_NAMES)} bind:value={ground} />
      <TextField label="From" keys={['from']} placeholder="10:00:00" bind:value={keys.from} />
      <TextField
        label="To"
        keys={['to']}
        placeholder="10:02:00.500"
        hint={SPAN_HINTS[ground]}
        bind:value={keys.to}
      />
      <SelectField
        label="Class"
        keys={['class']}
        options={optionsOf(classes, isError || isEvent ? 'All classes' : 'Choose')}
        bind:value={keys.class}
      />
      <SelectField
        label={isFiling ? 'Filed by' : 'Firm'}
        keys={['firm']}
        options={optionsOf(firms, isFiling ? 'Choose' : 'All firms')}
        bind:value={keys.firm}
      />
      {#if isError}
        <Checkbox label="On an Official's own motion" wide bind:checked={ownMotion} />
      {:else if ground === 'underlying-print'}
        <TextField
          label="Underlying market's notice at"
          keys={['notified']}
          wide
          placeholder="10:05:00"
          bind:value={keys.notified}
        />
      {:else if isEvent}
        <Checkbox label="Adjusting is not feasible: nullify them all" wide bind:checked={nullify} />
        <h3 class="wide">On other exchanges</h3>
        {#each EVENT_STATISTICS as name (name)}
          <TextField
            label={STATISTIC_NAMES[name]}
            keys={[`elsewhere.${name}`]}
            placeholder="0"
            bind:value={elsewhere[name]}
          />
        {/each}
      {/if}
      {#if priced.length > 0}<h3 class="wide">Theoretical Prices</h3>{/if}
      {#each priced as { name, needsPrice, suggested } (name)}
        <TextField
          label={name}
          placeholder={needsPrice
            ? `Needed${suggested === undefined ? '' : `; model ${priceText(suggested)}`}`
            : 'The NBBO'}
          bind:value={() => prices[name] ?? '', (price) => (prices[name] = price)}
        />
      {/each}
    </Form>
    {#if appeals.data?.length}
      <section class="stack padded" aria-label="Appeals">
        <h3>Appeals that await the panel</h3>
        <div class="appeals">
          {#each appeals.data as tradeId (tradeId)}
            <button onclick={() => explain({ kind: 'fill', tradeId, action: 'review' })}>
              Trade {tradeId}
            </button>
          {/each}
        </div>
      </section>
    {/if}
  </aside>
  <SpanRulings preview={hasSpan ? preview.data : {}} bind:outcome bind:from />
</div>

<style>
  .review {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 320px minmax(0, 1fr);
    min-height: 0;
  }

  aside {
    --form-flex: 0 1 auto;
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--line);
  }

  h3.wide {
    margin-top: 6px;
  }

  .appeals {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    max-height: 90px;
    overflow: auto;
  }
</style>
