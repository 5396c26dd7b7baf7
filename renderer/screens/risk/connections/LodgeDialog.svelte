<!-- Only its own client can reconnect a socket, so its elections are lodged for the next logon. -->
<script lang="ts">
  import { PORT_LABELS, type Port } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import LodgeForm from '../../../trading/risk/LodgeForm.svelte';

  const { user, port, onclose }: { user: string; port: Port; onclose: () => void } = $props();

  const firm = $derived(exchange.firmOf(user));
  const risk = watch('firmRisk', () => (firm === undefined ? undefined : { firm }));
  const lodged = $derived(risk.data?.lodged.find((each) => each.user === user && each.port === port));
</script>

<Dialog title="{PORT_LABELS[port]} elections for {user}" {onclose}>
  {#if risk.data}
    <LodgeForm {user} {port} {lodged} ondone={onclose}>
      These elections apply from the client's next logon, and to the terminal's next {PORT_LABELS[port]} session
      for {user}.
      {#if port === 'fix'}With no time-out lodged, the client's HeartBtInt sets it.{/if}
    </LodgeForm>
  {/if}
</Dialog>
