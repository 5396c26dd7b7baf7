import { createContext } from 'svelte';
import type { Problem } from '../../../engine/index.ts';

/** Lets a field show the problem that is about it. The form shows any that no field claims. */
export interface FormContext {
  readonly problem: Problem | undefined;
  /** Returns a function that withdraws the field's claim to these request keys. */
  claim(keys: readonly string[]): () => void;
}

export const [getForm, setForm] = createContext<FormContext>();

/** Whether the problem is about one of these request keys, or about something inside one. */
export function concerns(problem: Problem | undefined, keys: Iterable<string>): boolean {
  const path = `${problem?.field ?? ''}.`;
  return [...keys].some((key) => path.startsWith(`${key}.`));
}

/** The host names some fields by their request key, which the user never sees. */
export function withLabel({ text, field }: Problem, label: string): string {
  return field === undefined ? text : text.replace(`"${field}"`, label);
}
