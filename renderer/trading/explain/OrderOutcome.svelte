<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { OrderRow } from '../../../api/index.ts';
  import Callout from '../../parts/Callout.svelte';
  import { ticking } from '../../state/ticking.svelte.ts';
  import { progressText, statusText } from './order-status.ts';

  const { record, children }: { record: OrderRow; children?: Snippet } = $props();
  const clock = ticking();
</script>

<Callout
  tone={record.status === 'rejected' ? 'bad' : undefined}
  title="{statusText(record, clock)}."
  rule={record.reason?.rule}
>
  {progressText(record, clock)}
  {@render children?.()}
</Callout>
