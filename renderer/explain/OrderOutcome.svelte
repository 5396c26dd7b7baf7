<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { OrderRecord } from '../../engine/index.ts';
  import Callout from '../parts/Callout.svelte';
  import { progressText, statusText } from './order-status.ts';

  const { record, children }: { record: OrderRecord; children?: Snippet } = $props();
</script>

<Callout
  tone={record.status === 'rejected' ? 'bad' : undefined}
  title="{statusText(record)}."
  rule={record.reason?.rule}
>
  {progressText(record)}
  {@render children?.()}
</Callout>
