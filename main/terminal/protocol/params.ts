import type { z } from 'zod';
import { read, type Problem, type Reading } from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';

/** Carries a problem, field and rule included, up to the call's answer. */
export class CallError extends InputError {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.code, problem.text);
    this.problem = problem;
  }
}

export function valueOf<Value>(reading: Reading<Value>): Value {
  if (reading.problem) throw new CallError(reading.problem);
  return reading.value;
}

export function readParams<Value>(schema: z.ZodType<Value>, params: unknown): Value {
  return valueOf(read(schema, params ?? {}));
}
