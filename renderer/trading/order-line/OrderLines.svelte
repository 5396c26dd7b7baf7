<!-- The order line, with a row under it for each pasted line that is not yet staged. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { counted } from '../../parts/format.ts';
  import { keysText } from '../../state/keys.ts';
  import { basketName } from '../../state/navigation.ts';
  import OrderLine from './OrderLine.svelte';
  import { isClear, writtenOrders, type WrittenRow } from './written-orders.svelte.ts';

  const { user }: { user: string } = $props();

  const written = $derived(writtenOrders());
  const clear = $derived(written.rows.filter(({ text }) => isClear(text)));
  const unclear = $derived(written.rows.length - clear.length);
  let line = $state<OrderLine>();
  let list = $state<HTMLElement>();

  /** Goes to the first row that still has a question, or else back to the line. */
  async function moveOn(): Promise<void> {
    await tick();
    (list?.querySelector<HTMLElement>('[aria-invalid="true"]') ?? line)?.focus();
  }

  function stageRows(rows: readonly WrittenRow[], live: boolean): void {
    written.remove(rows);
    if (rows.length > 0)
      written.stage(
        user,
        rows.map(({ text }) => text),
        live,
      );
    void moveOn();
  }

  function discard(rows: readonly WrittenRow[]): void {
    written.remove(rows);
    void moveOn();
  }

  function mayStage(text: string): boolean {
    if (isClear(text)) return true;
    written.report = { text: 'Not staged. Answer the question first.', isBad: true };
    return false;
  }

  /** Only a line that has the cursor is ever sent live, so one key cannot send a whole paste. */
  function enterLine(live: boolean): void {
    if (written.text.trim() === '') {
      if (!live) stageRows(clear, false);
    } else if (mayStage(written.text)) {
      written.stage(user, [written.text], live);
      written.text = '';
    }
  }

  function enterRow(row: WrittenRow, live: boolean): void {
    if (row.text.trim() === '') discard([row]);
    else if (mayStage(row.text)) stageRows([row], live);
  }
</script>

<div class="stack padded">
  <div class="first">
    <OrderLine
      bind:this={line}
      bind:text={written.text}
      label="Order"
      placeholder="Type an order, such as buy 200 XYZ Mar 50c @2.10, or paste several"
      focusFirst
      {user}
      onenter={enterLine}
      onlines={(lines) => written.add(lines)}
    />
  </div>
  <p role="status" class:bad={written.report?.isBad}>{written.report?.text}</p>
  {#if written.rows.length > 0}
    <div class="inline">
      <strong>{counted(written.rows.length, 'line')}</strong>
      {#if unclear > 0}<span class="warn">{unclear} unclear</span>{/if}
      <button class="push" onclick={() => discard(written.rows)}>Discard all</button>
      <button class="solid" data-once disabled={clear.length === 0} onclick={() => stageRows(clear, false)}>
        Stage {counted(clear.length, 'clear line')}
      </button>
    </div>
    <ol class="stack" aria-label="Lines not yet staged" bind:this={list}>
      {#each written.rows as row, at (row.key)}
        <li>
          <OrderLine
            bind:text={row.text}
            label="Line {at + 1}"
            problem={row.failed?.text === row.text ? row.failed.problem : undefined}
            {user}
            onenter={(live) => enterRow(row, live)}
            onlines={(lines) => written.add(lines)}
          />
          <button
            class="quiet"
            tabindex="-1"
            aria-label="Discard line {at + 1}"
            onclick={() => discard([row])}
          >
            Discard
          </button>
        </li>
      {/each}
    </ol>
  {/if}
  <p class="muted">
    <kbd>Enter</kbd> stages {written.rows.length > 0 && written.text === '' ? 'the clear lines' : 'it'} in "{basketName.value}",
    as {user}.
    <kbd>{keysText(['Ctrl+Enter'])}</kbd> sends one live. <kbd>Tab</kbd> completes a word.
  </p>
</div>

<style>
  .first {
    min-height: 92px;
  }

  ol {
    max-height: 46vh;
    margin: 0;
    padding: 2px;
    overflow: auto;
  }

  li {
    display: flex;
    flex: none;
    align-items: start;
    gap: 6px;
  }
</style>
