<!-- One of the acting user's orders in a running auction. The exchange says which changes it allows. -->
<script lang="ts">
  import { formatCount, type AutoMatch, type OrderRecord } from '../../engine/index.ts';
  import { announce, optional, perform } from '../host/commands.ts';
  import Form from '../parts/form/Form.svelte';
  import TextField from '../parts/form/TextField.svelte';
  import { priceText } from '../parts/format.ts';

  const matchText = (match: AutoMatch | undefined): string => (match === 'market' ? match : priceText(match));

  const { title, record }: { title: string; record: OrderRecord } = $props();
  const { id, by, side, qty, price, autoMatch, contraTo, respondsTo } = $derived(record.order);
  const standing = $derived({ qty: String(qty), price: priceText(price), autoMatch: matchText(autoMatch) });
  let draft = $state<typeof standing>();

  const changed = (key: keyof typeof standing): string | undefined =>
    draft && draft[key] !== standing[key] ? optional(draft[key]) : undefined;
  const changes = $derived({ qty: changed('qty'), price: changed('price'), autoMatch: changed('autoMatch') });
</script>

<div class="own" role="group" aria-label={title}>
  <div class="inline padded">
    <span>
      {title}:
      <strong class={side}>
        {side}
        {formatCount(qty)} at {standing.price || 'the market'}
      </strong>{#if autoMatch !== undefined}, matching {autoMatch === 'market'
          ? 'any price'
          : `to ${standing.autoMatch}`}{/if}
    </span>
    {#if contraTo !== undefined || respondsTo !== undefined}
      <button
        class="small push"
        aria-expanded={draft !== undefined}
        onclick={() => (draft = draft ? undefined : { ...standing })}
      >
        {contraTo === undefined ? 'Change' : 'Improve'}
      </button>
    {/if}
    {#if respondsTo !== undefined}
      <button
        class="small"
        data-once
        onclick={() => announce(perform({ type: 'cancel', id, by }, 'The response is cancelled.'))}
      >
        Cancel
      </button>
    {/if}
  </div>
  {#if draft}
    <Form
      action="Send change"
      values={draft}
      disabled={Object.values(changes).every((value) => value === undefined)}
      onsubmit={() => perform({ type: 'replace', id, by, ...changes }, 'The change is in.')}
      ondone={() => (draft = undefined)}
    >
      {#if contraTo === undefined}<TextField label="New size" keys={['qty']} bind:value={draft.qty} />{/if}
      <TextField label="New price" keys={['price']} bind:value={draft.price} />
      {#if autoMatch !== undefined}
        <TextField
          label="Not Worse Than"
          keys={['autoMatch']}
          hint="A price, or market."
          bind:value={draft.autoMatch}
        />
      {/if}
    </Form>
  {/if}
</div>

<style>
  .own {
    border-top: 1px solid var(--line);
  }
</style>
