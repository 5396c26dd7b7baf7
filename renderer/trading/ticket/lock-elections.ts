import type { LockElection } from '../../../engine/index.ts';
import { optionsFrom } from '../../parts/options.ts';

export const LOCK_OPTIONS = optionsFrom<LockElection>({ cancel: 'Cancel it', reprice: 'Re-price it' });
