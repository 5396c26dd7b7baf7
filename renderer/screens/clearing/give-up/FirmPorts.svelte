<script lang="ts">
  import {
    formatCount,
    tariffText,
    type PortFeeLine,
    type PortKind,
    type Problem,
  } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Board from '../../../parts/Board.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { dollarsText } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { perform } from '../../../state/commands.ts';

  const { firm }: { firm: string } = $props();
  const fees = watch('portFees', () => ({ firm }));

  let typed = $state<Partial<Record<PortKind, string>>>({});

  function save(): Promise<Problem | undefined> {
    const counts = Object.entries(typed).map(([kind, text]): [string, string] => [kind, text.trim() || '0']);
    return perform({ type: 'ports', firm, ...Object.fromEntries(counts) }, `${firm}'s ports are saved.`);
  }

  const columns: Column<PortFeeLine>[] = [
    textColumn('Port', 250, (line) => line.label),
    numberColumn('Count', 50, (line) => formatCount(line.count)),
    textColumn('Arithmetic', 220, (line) => line.arithmetic),
    numberColumn('A month', 100, (line) => dollarsText(line.fee)),
    textColumn('Rule', 130, (line) => line.rule, { tone: () => 'muted' }),
  ];
</script>

<Board columns="minmax(0, 1fr) minmax(410px, 28%)">
  <Panel title="Monthly estimate">
    {#snippet tools()}
      {#if Object.keys(typed).length > 0}<span class="warn">Save the counts to update it.</span>{/if}
      {#if fees.data}<strong class="push figures">Total {dollarsText(fees.data.total)} a month</strong>{/if}
    {/snippet}
    <Table
      label="Port fees"
      {columns}
      rows={fees.data?.lines}
      problem={fees.problem}
      key={(line) => line.kind}
      empty="Enter the firm's ports."
    />
    <p class="muted padded">
      Fees are for whole months. Leave out ports whose fee is waived. Market data ports are not included, and
      these counts limit no connection.
    </p>
  </Panel>
  <Panel title="Ports">
    <Form action="Save ports" values={typed} onsubmit={save} ondone={() => (typed = {})}>
      {#each fees.data?.lines ?? [] as { kind, label, count } (kind)}
        <TextField
          {label}
          keys={[kind]}
          hint={tariffText(kind)}
          wide
          bind:value={() => typed[kind] ?? String(count), (text) => (typed[kind] = text)}
        />
      {/each}
    </Form>
  </Panel>
</Board>
