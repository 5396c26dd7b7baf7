/** Items parted by spaces, with or without a comma. `5,100` stays whole, for the host to judge. */
export function splitList(text: string): string[] {
  return text.split(/[,;]?(?:\s+|$)/).filter((item) => item !== '');
}
