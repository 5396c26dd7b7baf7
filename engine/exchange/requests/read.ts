import type { z } from 'zod';
import type { Problem } from '../../model/reason.ts';
import { quoteValue } from './fields.ts';

/** `code` is `unknown-key`, `missing` or `bad-value`. `field` is a dotted path such as `quotes.2.bid`. */
export type Reading<Value> =
  | { readonly value: Value; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: Problem };

const LABELS: Readonly<Partial<Record<string, string>>> = {
  buy: 'The quantity to buy',
  sell: 'The quantity to sell',
  qty: 'The quantity',
  price: 'The price',
  stop: 'The stop price',
  display: 'The displayed size',
  series: 'The series',
  until: 'The date',
  bid: 'The bid',
  ask: 'The offer',
  'refreshRange.min': 'The smallest refresh',
  'refreshRange.max': 'The largest refresh',
};

/** Reads input against a schema, and puts the first problem in a plain sentence. */
export function read<Value>(schema: z.ZodType<Value>, input: unknown): Reading<Value> {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return { value: result.data };
  const { issues } = result.error;
  // A misspelt key also makes the real one missing; the misspelling is the cause.
  const issue = issues.find((each) => each.code === 'unrecognized_keys') ?? issues[0];
  return { problem: issue ? problemOf(issue) : { code: 'bad-value', text: 'This cannot be read.' } };
}

function problemOf(issue: z.core.$ZodIssue): Problem {
  const path = issue.path.map(String);
  if (issue.code === 'unrecognized_keys') {
    const key = issue.keys[0] ?? '';
    return {
      code: 'unknown-key',
      text: `There is no key ${quoteValue(key)} here.`,
      field: [...path, key].join('.'),
    };
  }
  const field = path.join('.');
  if (issue.code === 'custom' && issue.params?.sentence)
    return { code: 'bad-value', text: issue.message, field };
  const label = LABELS[field] ?? (field === '' ? 'This' : `"${field}"`);
  if (issue.input === undefined) return { code: 'missing', text: `${label} is missing.`, field };
  if (issue.code !== 'invalid_type') return { code: 'bad-value', text: `${label} ${issue.message}.`, field };
  const shape =
    issue.expected === 'array'
      ? 'a list'
      : issue.expected === 'object'
        ? 'a map of keys'
        : `a ${issue.expected}`;
  return { code: 'bad-value', text: `${label} must be ${shape}, not ${quoteValue(issue.input)}.`, field };
}

/** Inside a transform or refinement: reports a problem that involves more than one key. */
export function complain(context: z.core.ParsePayload, text: string, field: string): never {
  context.issues.push({
    code: 'custom',
    input: context.value,
    message: text,
    path: [field],
    params: { sentence: true },
  });
  return undefined as never;
}
