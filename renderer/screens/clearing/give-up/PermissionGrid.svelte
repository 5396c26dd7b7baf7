<script lang="ts">
  import type { GiveUpGrid } from '../../../../engine/index.ts';
  import { moveFocus } from '../../../parts/table/arrow-keys.ts';

  interface Props {
    grid: GiveUpGrid;
    firm: string | undefined;
    occ: string | undefined;
  }

  let { grid, firm = $bindable(), occ = $bindable() }: Props = $props();

  const GROUNDS: Readonly<Partial<Record<string, string>>> = {
    default: 'Default',
    own: 'Own',
    authorized: 'Authorized',
    guaranteed: 'Letter',
  };
</script>

<div class="scroller">
  <table role="grid" aria-label="Give Ups" onkeydown={moveFocus}>
    <thead>
      <tr>
        <th scope="col" class="muted">Firm</th>
        {#each grid.numbers as number (number.occ)}
          <th scope="col">
            {number.occ}
            <small class="muted">{number.member}</small>
            <small class={number.restricted ? 'warn' : 'muted'}>
              {number.restricted ? 'Restricted' : 'Open'}
            </small>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each grid.rows as row (row.firm)}
        <!-- svelte-ignore a11y_no_redundant_roles (the arrow keys find rows by it) -->
        <tr role="row">
          <th scope="row">
            {row.firm}
            {#if !row.guaranteed}<small class="warn">No letter</small>{/if}
          </th>
          {#each row.cells as { allowed, code, text }, index (index)}
            {@const column = grid.numbers[index]?.occ}
            {@const chosen = row.firm === firm && column === occ}
            {@const word = allowed ? (GROUNDS[code] ?? 'Yes') : 'No'}
            <td
              role="gridcell"
              class={allowed ? { muted: !GROUNDS[code] } : 'bad'}
              tabindex={chosen ? 0 : -1}
              title={text}
              aria-label="{word}: {row.firm} {allowed ? 'may' : 'may not'} Give Up {column}"
              aria-selected={chosen}
              data-stop
              onfocus={() => {
                firm = row.firm;
                occ = column;
              }}
            >
              {word}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    overflow: auto;
    scroll-padding: 60px 0 0 70px;
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-size: 12px;
  }

  th,
  td {
    min-width: 48px;
    padding: 4px 6px;
    border-bottom: 1px solid var(--line);
    text-align: center;
    white-space: nowrap;
  }

  th {
    background: var(--panel);
    font-weight: 600;
  }

  thead {
    position: sticky;
    top: 0;
    z-index: 1;
  }

  th:first-child {
    position: sticky;
    left: 0;
    padding-left: 10px;
    text-align: left;
  }

  small {
    display: block;
    font-size: 11px;
    font-weight: 400;
  }

  td {
    cursor: pointer;
  }

  td:hover {
    background: var(--hover);
  }

  td.bad {
    background: var(--bad-wash);
  }

  [aria-selected='true'] {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
