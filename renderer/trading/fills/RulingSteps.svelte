<script lang="ts" module>
  import type { Ruling } from '../../../engine/index.ts';
  import { priceText } from '../../parts/format.ts';

  const OUTCOMES: Readonly<Record<Ruling['outcome'], string>> = {
    stands: 'stands',
    adjust: 'is adjusted to',
    nullify: 'is nullified',
    barred: 'cannot be reviewed',
    undetermined: 'needs a Theoretical Price',
  };

  export function verdict({ tradeId, outcome, price }: Ruling): string {
    return `${tradeId} ${OUTCOMES[outcome]}${outcome === 'adjust' ? ` ${priceText(price)}` : ''}`;
  }
</script>

<script lang="ts">
  import Rule from '../../parts/Rule.svelte';

  const { ruling, when }: { ruling: Ruling; when: string } = $props();
</script>

<section class="wide stack" aria-label="Ruling on trade {ruling.tradeId}">
  <h3>{when}, trade {verdict(ruling)} <span class="muted">· {ruling.series}</span></h3>
  <ol>
    {#each ruling.steps as { text, rule }, index (index)}<li>{text} <Rule {rule} /></li>{/each}
  </ol>
</section>

<style>
  section {
    margin-top: 6px;
  }

  ol {
    padding-left: 20px;
    list-style: decimal;
    line-height: 1.7;
  }
</style>
