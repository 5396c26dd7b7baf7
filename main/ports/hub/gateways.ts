import type { WirePort } from '../../../api/index.ts';
import { CtiGateway } from '../cti/gateway.ts';
import { DropGateway } from '../fix/drop-gateway.ts';
import { FixGateway } from '../fix/gateway.ts';
import { OttoGateway } from '../otto/gateway.ts';
import { SqfGateway } from '../sqf/gateway.ts';
import type { PortContext } from '../wire/context.ts';
import type { Gateway } from '../wire/gateway.ts';

export function openGateways(context: PortContext): Record<WirePort, Gateway> {
  return {
    fix: new FixGateway(context),
    drop: new DropGateway(context),
    otto: new OttoGateway(context),
    sqf: new SqfGateway(context),
    cti: new CtiGateway(context),
  };
}
