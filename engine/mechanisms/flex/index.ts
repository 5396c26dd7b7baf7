export * from '../../model/flex.ts';
export { formatPerContract } from './cabinet.ts';
export { INDEX_LIMITS } from './classes.ts';
