export const FILL_ACTIONS = {
  record: 'Clearing record',
  allocate: 'Allocate',
  review: 'Review',
  agree: 'Bust or adjust',
} as const;

export type FillAction = keyof typeof FILL_ACTIONS;
