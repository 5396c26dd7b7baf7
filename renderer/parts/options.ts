export interface Option<Value = string> {
  readonly value: Value;
  readonly label: string;
}

export function optionsFrom<Value extends string>(labels: Readonly<Record<Value, string>>): Option<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

/** Options whose labels are their values. With `none`, an empty option with that label comes first. */
export function optionsOf(values: readonly string[], none?: string): Option[] {
  const options = values.map((value) => ({ value, label: value }));
  return none === undefined ? options : [{ value: '', label: none }, ...options];
}
