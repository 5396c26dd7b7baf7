import { MESSAGES } from '../../../main/ports/otto/messages.ts';
import { request } from '../ports/otto/support.ts';
import { soupClient } from './soup-client.ts';

/** BRA1 on OTTO, with a way to rest a bid in the directory's first series. */
export async function ottoTrader(port) {
  const client = await soupClient(port, 'BRA1', MESSAGES);
  const [{ InstrumentId }] = await client.awaits('o');
  const bid = (ClOrdId) => client.send(request('B', { FirmId: 'BRA', InstrumentId, ClOrdId }));
  return Object.assign(client, { bid });
}
