<script lang="ts">
  import { VENUE_PROFILES } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Board from '../../parts/Board.svelte';
  import Empty from '../../parts/Empty.svelte';
  import Select from '../../parts/form/Select.svelte';
  import Panel from '../../parts/Panel.svelte';
  import Split from '../../parts/Split.svelte';
  import { acting, defaultUser } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { riskFirm } from '../../state/navigation.ts';
  import { firmOptions } from '../../trading/choices.ts';
  import Connections from './connections/Connections.svelte';
  import KillSwitchPanel from './kill-switch/KillSwitchPanel.svelte';
  import MarketWide from './limits/MarketWide.svelte';
  import OptionalLimits from './limits/OptionalLimits.svelte';

  const { hasOptionalLimits } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const { firms } = $derived(exchange.directory);
  const picked = $derived(firms.find(({ id }) => id === riskFirm.value)?.id);
  const firm = $derived(acting.user?.firm ?? picked ?? defaultUser()?.firm ?? firms[0]?.id);
  const risk = watch('firmRisk', () => (firm === undefined ? undefined : { firm }));
  const exposure = watch('exposure', () => (firm === undefined ? undefined : { firm }));
</script>

{#if firm === undefined}
  <Panel title="Risk"><Empty>This workspace has no firms. Admit one under Operations, Members.</Empty></Panel>
{:else}
  <Board columns="minmax(0, 1fr)">
    <Split label="Connections and protections" direction="column" share={32}>
      {#snippet first()}
        <Connections {firm} {risk} exposure={exposure.data}>
          {#if acting.user}
            <span class="muted">{firm}</span>
          {:else}
            <span class="muted">Whole screen shows</span>
            <Select
              aria-label="Firm"
              options={firmOptions()}
              bind:value={() => firm, (id) => (riskFirm.value = id)}
            />
          {/if}
        </Connections>
      {/snippet}
      {#snippet second()}
        <Split label="Kill Switch and limits" direction="row" share={44}>
          {#snippet first()}<KillSwitchPanel {firm} exposure={exposure.data} />{/snippet}
          {#snippet second()}
            {#snippet marketWide()}<MarketWide {firm} programs={risk.data?.programs ?? []} />{/snippet}
            {#if hasOptionalLimits}
              <Split label="Market Wide and optional limits" direction="row" share={60} first={marketWide}>
                {#snippet second()}<OptionalLimits account={risk.data?.optional} />{/snippet}
              </Split>
            {:else}
              {@render marketWide()}
            {/if}
          {/snippet}
        </Split>
      {/snippet}
    </Split>
  </Board>
{/if}
