import type { ElectronicMarket } from '../exchange/parts.ts';
import type { FactReader } from '../model/facts.ts';
import type { FlexCommand } from '../model/flex.ts';

export class Flex {
  constructor(parts: ElectronicMarket, facts: FactReader) {}

  carryOut(command: FlexCommand): void {}
}
