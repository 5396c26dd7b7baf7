export * from '../model/flex.ts';
