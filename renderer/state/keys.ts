const TAKES_TEXT = 'textarea, input:not([type=checkbox], [type=radio], [type=file])';
const IS_MAC = navigator.userAgent.includes('Mac');

/** A key press as the shortcuts name it. None for what is only typing. */
export function keyName(event: KeyboardEvent): string | undefined {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey, target } = event;
  const control = ctrlKey || metaKey;
  if (altKey !== control) {
    // On a Mac, Option turns a letter into another character, and only the key's position is left.
    const letter = /^[a-z\d]$/i.test(key) ? key.toUpperCase() : code.replace(/^(Key|Digit)/, '');
    return `${altKey ? 'Alt' : 'Ctrl'}+${letter}`;
  }
  if (/^F\d$/.test(key)) return shiftKey ? `Shift+${key}` : key;
  const typing = target instanceof Element && target.matches(TAKES_TEXT);
  return key === '?' && !typing ? key : undefined;
}

/** The keys as this machine's keyboard prints them. */
export function keysText(keys: readonly string[] = []): string {
  const text = keys.join(' or ');
  return IS_MAC ? text.replaceAll('Ctrl', 'Cmd').replaceAll('Alt', 'Option') : text;
}
