/** The terms that have no column of their own, in one cell: `route=srch; refreshRange.min=5`. */
import { fields } from '../../../engine/index.ts';
import { refuseRow } from './spelling.ts';

export type Terms = Record<string, unknown>;

const TERM = /^([a-z]+(?:\.(?:[a-z]+|\d\d?)){0,3})\s*=\s*(.*)$/i;

/** A contra side with no terms of its own must still be written down. */
const PLAIN_CONTRA = 'yes';

function pairsOf(value: unknown, path: readonly string[]): string[] {
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([key, inner]) => pairsOf(inner, [...path, key]));
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return [];
  return [`${path.join('.')}=${String(value).replace(/[%;]/g, encodeURIComponent)}`];
}

export function formatTerms(terms: Terms): string {
  const isPlain = terms.contra !== undefined && pairsOf(terms.contra, []).length === 0;
  return pairsOf(isPlain ? { ...terms, contra: PLAIN_CONTRA } : terms, []).join('; ');
}

export function parseTerms(text: string): Terms {
  const terms: Terms = {};
  for (const pair of text
    .split(';')
    .map((each) => each.trim())
    .filter(Boolean)) {
    const [, path = '', value = ''] = TERM.exec(pair) ?? [];
    const keys = path.split('.');
    if (!path || keys.some((key) => key in Object.prototype || (key in Array.prototype && key !== 'at')))
      refuseRow(`Another term must be like route=srch, not ${fields.quoteValue(pair)}.`);
    let within = terms;
    keys.forEach((key, depth) => {
      const next = keys[depth + 1];
      if (typeof within[key] === 'string') refuseRow(`The term "${key}" is given twice.`);
      if (next === undefined) within[key] = value.replace(/%25|%3B/g, decodeURIComponent);
      else within = (within[key] ??= /^\d/.test(next) ? [] : {}) as Terms;
    });
  }
  return terms.contra === PLAIN_CONTRA ? { ...terms, contra: {} } : terms;
}
