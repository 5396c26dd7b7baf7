export * from './desktop-bridge.ts';
export * from './lab.ts';
export * from './messages.ts';
export * from './quote-sheet.ts';
export * from './rehearsals.ts';
export * from './risk.ts';
export * from './strategies.ts';
export * from './views.ts';
