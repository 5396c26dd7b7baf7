export * from '../model/floor.ts';
