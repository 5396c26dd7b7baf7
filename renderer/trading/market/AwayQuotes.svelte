<script lang="ts">
  import type { AwayQuote } from '../../../engine/index.ts';
  import { sizedPriceText } from '../../parts/format.ts';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';

  interface Props {
    quotes: readonly AwayQuote[];
    empty: string;
    onopen?: (quote: AwayQuote) => void;
  }

  const { quotes, empty, onopen }: Props = $props();

  const columns: Column<AwayQuote>[] = [
    textColumn('Away', 60, (quote) => quote.market),
    numberColumn('Bid', 90, (quote) => sizedPriceText(quote.bid)),
    numberColumn('Offer', 90, (quote) => sizedPriceText(quote.ask)),
  ];
</script>

<div>
  <Table label="Away markets" {columns} rows={quotes} key={(quote) => quote.market} {empty} {onopen} />
</div>
