export * from './crowd/allocation.ts';
