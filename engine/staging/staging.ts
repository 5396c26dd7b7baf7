import type { ElectronicMarket } from '../exchange/parts.ts';
import type { FactReader } from '../model/facts.ts';
import type { StagingCommand } from '../model/staging.ts';

export class Staging {
  constructor(parts: ElectronicMarket, facts: FactReader) {}

  carryOut(command: StagingCommand): void {}
}
