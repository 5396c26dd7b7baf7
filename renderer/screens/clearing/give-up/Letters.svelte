<script lang="ts">
  import type { ClearingNumber, LetterOfGuarantee, Problem } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import Select from '../../../parts/form/Select.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { acting, actsFor } from '../../../state/acting.ts';
  import { perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { firmOptions } from '../../../trading/choices.ts';
  import Filer from './Filer.svelte';

  interface Props {
    firm: string;
    defaultOcc: string | undefined;
    number: ClearingNumber;
    numbers: readonly ClearingNumber[];
    onpick: (firm: string) => void;
  }

  const { firm, defaultOcc, number, numbers, onpick }: Props = $props();
  const clearing = watch('firmClearing', () => ({ firm }));
  const held = $derived(standing(clearing.data?.letters ?? []).map((letter) => letter.occ ?? defaultOcc));

  const picked = $derived(number.occ);
  let occ = $derived(picked);
  const member = $derived(numbers.find((each) => each.occ === occ)?.member);
  const revokes = $derived(held.includes(occ));
  const options = $derived(
    numbers.map((each) => ({ value: each.occ, label: `${each.occ} of ${each.member}` })),
  );

  function file(): Promise<Problem | undefined> {
    return perform(
      { type: revokes ? 'revokeGuarantee' : 'guarantee', by: acting.user?.id, firm, occ },
      `${firm}'s Letter of Guarantee for ${occ} is ${revokes ? 'revoked' : 'filed'}.`,
    );
  }

  function standing(letters: readonly LetterOfGuarantee[]): LetterOfGuarantee[] {
    return letters.filter(({ revoked }) => revoked === undefined);
  }

  function hasBadge(firm: string): boolean {
    return exchange.directory.users.some((user) => user.firm === firm && user.role === 'market-maker');
  }
</script>

<Panel title="Letters of Guarantee">
  {#snippet tools()}
    <Select aria-label="Guaranteed firm" options={firmOptions()} bind:value={() => firm, onpick} />
  {/snippet}
  <Form
    action={revokes ? 'Revoke letter' : 'Give letter'}
    tone={revokes ? 'bad' : undefined}
    values={[firm, occ, acting.name]}
    disabled={!clearing.data || !actsFor(member)}
    onsubmit={file}
  >
    <SelectField label="Letter for" keys={['occ']} {options} bind:value={occ} />
    <p>
      <span class="muted">{firm} holds letters for</span><br />
      {#if clearing.data}{held.map((each) => each ?? 'its admission').join(', ') || 'No number'}{/if}
    </p>
    {#if revokes && held.length === 1 && hasBadge(firm)}
      <Callout tone="warn" rule="Options 6 §4(a)">
        Revoking its last letter removes {firm}'s orders and quotes at once.
      </Callout>
    {/if}
    {#snippet summary()}<Filer {member} />{/snippet}
  </Form>
</Panel>
