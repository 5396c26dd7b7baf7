<!-- Written here because paneforge injects a style element on each drag, which the page's policy forbids. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { Remembered } from '../state/remembered.svelte.ts';

  interface Props {
    /** Names the divider, and the place where its position is remembered. */
    label: string;
    direction: 'row' | 'column';
    /** The first pane's share at first, in percent. */
    share: number;
    first: Snippet;
    second: Snippet;
  }

  const { label, direction, share: usual, first, second }: Props = $props();

  const LEAST = 12;
  const STEPS: Partial<Record<string, number>> = { ArrowLeft: -2, ArrowUp: -2, ArrowRight: 2, ArrowDown: 2 };

  const place = new Remembered(`split.${untrack(() => label)}`);
  const share = $derived(Number(place.value) || usual);
  let group: HTMLElement;

  function moveTo(percent: number): void {
    place.value = Math.min(Math.max(percent, LEAST), 100 - LEAST).toFixed(1);
  }

  function drag({ currentTarget, pointerId, x, y }: PointerEvent & { currentTarget: Element }): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = group.getBoundingClientRect();
    moveTo(100 * (direction === 'row' ? (x - left) / width : (y - top) / height));
  }

  function step({ key }: KeyboardEvent): void {
    if (STEPS[key]) moveTo(share + STEPS[key]);
  }
</script>

<div class="group" style:flex-direction={direction} bind:this={group}>
  <div class="pane" style:flex-grow={share}>{@render first()}</div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (in ARIA a focusable separator is a widget) -->
  <div
    role="separator"
    tabindex="0"
    aria-label={label}
    aria-orientation={direction === 'row' ? 'vertical' : 'horizontal'}
    aria-valuenow={Math.round(share)}
    style:cursor={direction === 'row' ? 'col-resize' : 'row-resize'}
    onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
    onpointermove={drag}
    onkeydown={step}
    ondblclick={() => (place.value = '')}
  ></div>
  <div class="pane" style:flex-grow={100 - share}>{@render second()}</div>
</div>

<style>
  .group,
  .pane {
    display: flex;
    flex: 1 1 0;
    min-width: 0;
    min-height: 0;
  }

  [role='separator'] {
    flex: 0 0 5px;
    background: var(--page);
    touch-action: none;
    user-select: none;
  }

  [role='separator']:hover {
    background: var(--edge);
  }
</style>
