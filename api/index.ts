export * from './desktop-bridge.ts';
export * from './messages.ts';
export * from './views.ts';
