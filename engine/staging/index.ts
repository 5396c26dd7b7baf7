export * from '../model/staging.ts';
