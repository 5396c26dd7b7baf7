import { MESSAGES } from '../../../main/ports/otto/messages.ts';
import { NEW_ORDER_SHORT } from '../../../main/ports/otto/requests.ts';
import { soupClient } from './soup-client.ts';

/** BRA1 on OTTO, with a way to rest a bid in the directory's first series. */
export async function ottoTrader(port) {
  const client = await soupClient(port, 'BRA1', MESSAGES);
  const [{ InstrumentId }] = await client.awaits('o');
  const terms = {
    ALOInst: 'N',
    ISO: 'N',
    Side: 'B',
    OrderType: 'L',
    TIF: 'D',
    Capacity: 'C',
    AuctionType: 'N',
  };
  const bid = (ClOrdId) =>
    client.send(
      NEW_ORDER_SHORT.encode({
        ...terms,
        FirmId: 'BRA',
        InstrumentId,
        ClOrdId,
        Price: 10_000,
        Quantity: 5,
        PriceProtection: 'L',
        StockCapacity: 'N',
      }),
    );
  return Object.assign(client, { bid });
}
