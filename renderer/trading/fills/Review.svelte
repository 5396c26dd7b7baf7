<script lang="ts">
  import { ERROR_NAMES, type ErrorKind, type ExchangeEvent, type Side } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import Form from '../../parts/form/Form.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { priceText } from '../../parts/format.ts';
  import { optionsFrom } from '../../parts/options.ts';
  import { acting } from '../../state/acting.ts';
  import { optional, perform } from '../../state/commands.ts';
  import RulingSteps, { verdict } from './RulingSteps.svelte';

  const { tradeId, side, ondone }: { tradeId: number; side: Side; ondone: () => void } = $props();

  let kind = $state<ErrorKind>('obvious');
  let ownMotion = $state(false);
  const prices = $state<Partial<Record<string, string>>>({});

  const filing = $derived({
    type: 'review',
    by: acting.user?.id,
    trade: tradeId,
    side,
    kind,
    ownMotion,
  } as const);
  // Ask without the typed prices too. Otherwise a price's field would vanish as soon as it was filled in.
  const unaided = watch('dryRun', () => ({ request: filing }));
  const undetermined = $derived(
    new Map(
      unaided.data?.rulings
        ?.filter(({ outcome }) => outcome === 'undetermined')
        .map((each) => [each.series, each.suggested]),
    ),
  );
  const given = $derived(
    [...undetermined.keys()].flatMap((series) => {
      const price = optional(prices[series] ?? '');
      return price === undefined ? [] : [{ series, price }];
    }),
  );
  const request = $derived({ ...filing, theoretical: given.length > 0 ? given : undefined });
  const preview = watch('dryRun', () => ({ request }));
  const warning = $derived.by(() => {
    const problem = preview.data?.problem;
    // The host names an unreadable price by its request key.
    return (
      problem && { ...problem, text: problem.text.replace(/"theoretical[^"]*"/, 'The Theoretical Price') }
    );
  });

  function report(events: readonly ExchangeEvent[]): string {
    return events
      .flatMap((event) => (event.type === 'reviewed' ? `Trade ${verdict(event.ruling)}.` : []))
      .join(' ');
  }
</script>

<Form
  action="File for review"
  values={request}
  {warning}
  disabled={!preview.data || warning !== undefined}
  onsubmit={() => perform(request, report)}
  {ondone}
>
  <SelectField
    label="Kind of error"
    options={optionsFrom(ERROR_NAMES)}
    hint="The claim is that the {side === 'buy' ? 'buyer paid too much' : 'seller received too little'}."
    bind:value={kind}
  />
  {#if !acting.user}<Checkbox label="On an Official's own motion" wide bind:checked={ownMotion} />{/if}
  {#each undetermined as [series, suggested] (series)}
    <TextField
      label="Theoretical Price of {series}"
      placeholder={suggested === undefined ? undefined : `A model suggests ${priceText(suggested)}`}
      bind:value={() => prices[series] ?? '', (price) => (prices[series] = price)}
    />
  {/each}
  {#each preview.data?.rulings ?? unaided.data?.rulings ?? [] as ruling (ruling.tradeId)}
    <RulingSteps {ruling} when="If filed now" />
  {/each}
</Form>
