import type { ElectronicMarket } from '../exchange/parts.ts';
import type { FactReader } from '../model/facts.ts';
import type { FloorCommand } from '../model/floor.ts';

export class Floor {
  constructor(parts: ElectronicMarket, facts: FactReader) {}

  carryOut(command: FloorCommand): void {}
}
