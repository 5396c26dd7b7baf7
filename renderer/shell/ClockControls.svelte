<script lang="ts">
  import { CLOCK_SPEEDS, type ClockRequest } from '../../api/index.ts';
  import type { Problem } from '../../engine/index.ts';
  import { host } from '../connection/connection.svelte.ts';
  import Form from '../parts/form/Form.svelte';
  import Select from '../parts/form/Select.svelte';
  import TextField from '../parts/form/TextField.svelte';
  import Popover from '../parts/Popover.svelte';
  import { announce } from '../state/commands.ts';
  import { exchange } from '../state/exchange.svelte.ts';
  import { offer, shortcut, type Action } from '../state/shortcuts.svelte.ts';
  import ClockJumps from '../trading/ClockJumps.svelte';

  const { clock, day, simulation } = $derived(exchange.status);
  const speeds = $derived(
    [...new Set([...CLOCK_SPEEDS, clock.speed])].map((value) => ({ value, label: `${value}×` })),
  );
  let jumping = $state(false);
  let jumpTo = $state('');

  async function setClock(request: ClockRequest): Promise<Problem | undefined> {
    return (await host.call('clock', request)).problem;
  }

  function togglePause(): void {
    void announce(setClock({ paused: !clock.paused }));
  }

  function toggleMarket(): void {
    void announce(
      host.call('simulation', { running: simulation !== 'running' }).then(({ problem }) => problem),
    );
  }

  function clockAction(label: string, run: () => void): Action {
    return { group: 'Clock', label, run };
  }

  shortcut('P', 'Pause or resume the clock', togglePause, 'Clock');
  offer(() => [
    ...speeds.map(({ value: speed, label }) =>
      clockAction(`Set the clock speed to ${label}`, () => void announce(setClock({ speed }))),
    ),
    // A jump cannot be undone, so the palette only opens its form.
    clockAction('Jump the clock…', () => (jumping = true)),
    ...(simulation === 'none' ? [] : [clockAction('Pause or resume the simulated market', toggleMarket)]),
  ]);
</script>

<div class="inline">
  <button class:warn={clock.paused} onclick={togglePause}>{clock.paused ? 'Resume' : 'Pause'} clock</button>
  <Select
    aria-label="Clock speed"
    options={speeds}
    bind:value={() => clock.speed, (speed) => announce(setClock({ speed }))}
  />
  <Popover label="Jump the clock" bind:open={jumping}>
    {#snippet trigger()}Jump…{/snippet}
    <Form
      action="Jump"
      values={jumpTo}
      onsubmit={() => setClock({ jumpTo })}
      ondone={() => (jumping = false)}
    >
      <TextField
        label="New York time"
        keys={['jumpTo']}
        placeholder="15:59, or {day.date} 15:59"
        hint="The clock never goes back. Passing the close expires Day orders."
        wide
        bind:value={jumpTo}
      />
      <ClockJumps onjump={() => (jumping = false)} />
    </Form>
  </Popover>
  {#if simulation !== 'none'}
    <button
      class:warn={simulation === 'paused'}
      title="The simulated members, underlyings and away markets"
      onclick={toggleMarket}
    >
      {simulation === 'paused' ? 'Resume' : 'Pause'} market
    </button>
  {/if}
</div>
