<script lang="ts">
  import { describeEvent, type GiveUpGrid, type IsoDate, type Problem } from '../../../../engine/index.ts';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import Select from '../../../parts/form/Select.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { acting, actsFor } from '../../../state/acting.ts';
  import { announce, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import Filer from './Filer.svelte';

  interface Props {
    number: GiveUpGrid['numbers'][number];
    numbers: GiveUpGrid['numbers'];
    today: IsoDate;
    onpick: (occ: string) => void;
  }

  const { number, numbers, today, onpick }: Props = $props();
  const { occ, member, restricted } = $derived(number);
  const latest = $derived(number.forms.at(-1));
  const pending = $derived(latest && latest.effective > today ? latest : undefined);
  const others = $derived(exchange.directory.firms.filter(({ id }) => id !== member));

  // While a lift is pending, filing again must not drop the members authorized today.
  const listed = $derived(restricted ? number.forms.findLast((form) => form.authorized) : latest);
  // Compared as text, so that the checkboxes reset only when this number's own list changes.
  const filed = $derived(JSON.stringify({ occ, firms: listed?.authorized ?? [] }));
  let authorize = $derived((JSON.parse(filed) as { firms: string[] }).firms);
  let atOnce = $state(false);

  function tick(firm: string, ticked: boolean): void {
    authorize = ticked ? [...authorize, firm] : authorize.filter((each) => each !== firm);
  }

  function file(
    form: { type: 'restrict'; authorize: string[] } | { type: 'unrestrict' },
  ): Promise<Problem | undefined> {
    const by = acting.user?.id;
    return perform({ ...form, occ, by, immediately: by === undefined && atOnce }, (events) =>
      events.flatMap((event) => (event.type === 'restriction' ? describeEvent(event).text : [])).join(' '),
    );
  }
</script>

<Panel title="Restriction">
  {#snippet tools()}
    <Select
      aria-label="Number"
      options={numbers.map((each) => ({ value: each.occ, label: `${each.occ} of ${each.member}` }))}
      bind:value={() => occ, onpick}
    />
    <span class="muted clip">{restricted ? 'Restricted' : 'Open to any member'} today</span>
  {/snippet}
  <Form
    action={restricted ? 'File list' : 'Opt In'}
    values={[occ, authorize, atOnce, acting.name]}
    disabled={!actsFor(member)}
    onsubmit={() => file({ type: 'restrict', authorize })}
  >
    <p class="wide muted">
      Tick the Authorized Members.
      {#if pending}
        This replaces the change due on {pending.effective}.
      {:else if restricted}
        A change takes effect on the next business day.
      {:else}
        An Opt In takes effect after ninety days.
      {/if}
    </p>
    <div class="wide firms" role="group" aria-label="Authorized Members">
      {#each others as { id, name } (id)}
        <Checkbox
          label={id}
          title={name}
          bind:checked={() => authorize.includes(id), (ticked) => tick(id, ticked)}
        />
      {/each}
    </div>
    {#snippet summary()}<Filer {member} />{/snippet}
    {#snippet actions()}
      {#if restricted || pending?.authorized}
        <button
          type="button"
          data-once
          disabled={!actsFor(member)}
          onclick={() => announce(file({ type: 'unrestrict' }))}
        >
          {restricted ? 'Lift restriction' : 'Withdraw Opt In'}
        </button>
      {/if}
      {#if !acting.user}<Checkbox
          label="At once"
          title="Only Market Operations may"
          bind:checked={atOnce}
        />{/if}
    {/snippet}
  </Form>
</Panel>

<style>
  .firms {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(68px, 1fr));
    gap: 4px;
    max-height: 130px;
    overflow: auto;
  }
</style>
