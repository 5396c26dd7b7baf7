<script lang="ts">
  import type { Authorization, Problem } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Board from '../../../parts/Board.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { acting, actsFor } from '../../../state/acting.ts';
  import { perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import Filer from './Filer.svelte';

  const giveUps = watch('giveUps', () => ({}));
  const numbers = $derived(giveUps.data?.numbers ?? []);
  const letters = $derived(exchange.directory.authorizations);
  let pickedUser = $state<string>();
  let pickedOcc = $state<string>();
  const letter = $derived(letters.find(({ user }) => user === (pickedUser ?? acting.user?.id)) ?? letters[0]);
  const revokes = $derived(letter?.lapsesOn === undefined);
  const issuer = $derived(
    numbers.find(({ occ, member }) =>
      pickedOcc === undefined ? member === letter?.member : occ === pickedOcc,
    ),
  );
  const member = $derived(revokes ? letter?.member : issuer?.member);

  const hasLapsed = ({ lapsesOn }: Authorization): boolean =>
    lapsesOn !== undefined && lapsesOn <= exchange.status.day.date;

  function standing(each: Authorization): string {
    if (each.lapsesOn === undefined) return 'In effect';
    return hasLapsed(each)
      ? `Revoked: may not act since ${each.lapsesOn}`
      : 'Revoked: in effect until today’s close';
  }

  function file(user: string): Promise<Problem | undefined> {
    const by = acting.user?.id;
    return revokes
      ? perform({ type: 'revokeAuthorization', by, user }, `${user}'s Letter of Authorization is revoked.`)
      : perform(
          { type: 'authorizeBroker', by, user, occ: issuer?.occ },
          `${user}'s Letter of Authorization is filed.`,
        );
  }

  const columns: Column<Authorization>[] = [
    textColumn('Floor Broker', 110, ({ user }) => user),
    textColumn('Issued by', 110, (each) => each.member),
    textColumn('Standing', 300, standing, {
      tone: (each) => (hasLapsed(each) ? 'bad' : each.lapsesOn === undefined ? undefined : 'warn'),
    }),
  ];
</script>

<Board columns="minmax(0, 1fr) minmax(410px, 28%)">
  <Panel title="Letters of Authorization">
    <Table
      label="Letters of Authorization"
      {columns}
      rows={letters}
      key={({ user }) => user}
      marked={(each) => each === letter}
      empty="There is no Floor Broker. Add one under Operations, Members."
    />
  </Panel>
  {#if letter}
    {@const { user } = letter}
    <Panel title="File a notice">
      <Form
        action={revokes ? 'Revoke letter' : 'Give letter'}
        tone={revokes ? 'bad' : undefined}
        values={[user, issuer?.occ, acting.name]}
        disabled={!actsFor(member)}
        onsubmit={() => file(user)}
      >
        <SelectField
          label="Floor Broker"
          keys={['user']}
          options={letters.map((each) => ({ value: each.user, label: each.user }))}
          bind:value={() => user, (id) => (pickedUser = id)}
        />
        {#if !revokes}
          <SelectField
            label="Issued by"
            keys={['occ']}
            options={numbers.map((each) => ({ value: each.occ, label: `${each.occ} of ${each.member}` }))}
            bind:value={() => issuer?.occ ?? '', (occ) => (pickedOcc = occ)}
          />
        {/if}
        <p class="wide muted">
          With no letter, a Floor Broker's new orders and crosses are rejected. A revocation filed after 08:30
          takes effect at that day's close.
        </p>
        {#snippet summary()}<Filer {member} />{/snippet}
      </Form>
    </Panel>
  {/if}
</Board>
