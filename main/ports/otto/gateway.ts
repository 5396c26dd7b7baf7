import type { Gateway, PortContext } from '../wire/gateway.ts';

export class OttoGateway implements Gateway {
  constructor(_context: PortContext) {}
  accept: Gateway['accept'] = (link) => ({ receive: () => link.close('Not built.'), tick() {}, closed() {} });
  decode: Gateway['decode'] = () => ({ name: '', fields: [] });
  report(): void {}
  newDay(): void {}
}
