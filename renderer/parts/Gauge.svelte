<!-- A counter beside its threshold. A protection trips only above the threshold, so "at limit" is not yet "over". -->
<script lang="ts">
  interface Props {
    label: string;
    value: number;
    threshold: number | undefined;
    /** The reading, such as "42 of 100". */
    text: string;
  }

  const NEAR = 0.8;
  const { label, value, threshold, text }: Props = $props();

  const share = $derived(threshold === undefined || value <= 0 ? 0 : Math.min(1, value / threshold));
  const warning = $derived.by(() => {
    if (threshold === undefined || share < NEAR) return undefined;
    return value > threshold ? 'over' : value === threshold ? 'at limit' : 'near';
  });
</script>

<div
  class="gauge"
  class:near={warning !== undefined}
  class:over={warning === 'over'}
  role="meter"
  aria-label={label}
  aria-valuemin={0}
  aria-valuemax={Math.max(value, threshold ?? 0)}
  aria-valuenow={value}
  aria-valuetext={warning ? `${text}, ${warning}` : text}
>
  <span class="label">{label}</span>
  <span class="reading figures">
    {#if warning}<strong>{warning}</strong>{/if}
    {text}
  </span>
  <span class="track" class:unset={threshold === undefined}>
    <span class="bar" style:width="{share * 100}%"></span>
  </span>
</div>

<style>
  .gauge {
    --tone: var(--accent);
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 2px 8px;
    min-width: 0;
  }

  .near {
    --tone: var(--warn);
  }

  .over {
    --tone: var(--bad);
  }

  .label {
    color: var(--muted);
  }

  .reading {
    white-space: nowrap;
  }

  strong {
    color: var(--tone);
  }

  .track {
    grid-column: 1 / -1;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }

  .unset {
    opacity: 0.4;
  }

  .bar {
    display: block;
    height: 100%;
    background: var(--tone);
  }
</style>
