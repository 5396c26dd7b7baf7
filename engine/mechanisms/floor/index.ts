export * from './crowd/allocation.ts';
export * from '../../model/cross.ts';
export * from '../../model/floor.ts';
export type { Tranche } from './split-price.ts';
