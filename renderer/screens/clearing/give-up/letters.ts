import type { LetterOfGuarantee } from '../../../../engine/index.ts';
import { exchange } from '../../../state/exchange.svelte.ts';

export function standing(letters: readonly LetterOfGuarantee[]): LetterOfGuarantee[] {
  return letters.filter(({ revoked }) => revoked === undefined);
}

export function hasBadge(firm: string): boolean {
  return exchange.directory.users.some((user) => user.firm === firm && user.role === 'market-maker');
}
