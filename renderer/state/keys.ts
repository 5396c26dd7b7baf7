const TAKES_TEXT = 'textarea, input:not([type=checkbox], [type=radio], [type=file])';
const IS_MAC = navigator.userAgent.includes('Mac');
/** The Kill Switch must work in every field, even on a keyboard where these keys would type a character. */
const KILL_SWITCH = 'Alt+K';

/** A key press as the shortcuts name it, or undefined if the press is only typing. */
export function keyName(event: KeyboardEvent): string | undefined {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey, target } = event;
  const control = ctrlKey || metaKey;
  const inField = target instanceof Element && target.matches(TAKES_TEXT);
  // Windows reports AltGr, which types characters, as Ctrl+Alt.
  if (altKey === control && !(IS_MAC && ctrlKey)) {
    if (/^F\d$/.test(key)) return shiftKey ? `Shift+${key}` : key;
    return key === '?' && !inField ? key : undefined;
  }
  // On a Mac, Option turns a letter into another character, and only the key's position is left.
  const letter = /^[a-z\d]$/i.test(key) ? key.toUpperCase() : code.replace(/^(Key|Digit)/, '');
  if (!altKey) return `Ctrl+${letter}`;
  const name = `Alt+${letter}`;
  // Control+Option types nothing on a Mac, so it reaches the Alt shortcuts from a field.
  if (control) return name;
  // A Mac types characters such as # and @ with Option. Windows types them with Alt and a code on the
  // number pad.
  const isTyping = inField && (IS_MAC || code.startsWith('Numpad'));
  return isTyping && name !== KILL_SWITCH ? undefined : name;
}

/** The keys as this machine's keyboard prints them. */
export function keysText(keys: readonly string[] = []): string {
  const text = keys.join(' or ');
  return IS_MAC ? text.replaceAll('Ctrl', 'Cmd').replaceAll('Alt', 'Option') : text;
}
