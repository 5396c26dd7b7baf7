export * from '../model/flex.ts';
export { INDEX_LIMITS } from './classes.ts';
