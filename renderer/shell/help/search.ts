import type { Action } from '../../state/shortcuts.svelte.ts';

function wordsOf(text: string): string[] {
  return text.toLowerCase().split(/\s+/).filter(Boolean);
}

/** The actions in which each typed word starts a word. Those with more whole words come first. */
export function search(actions: readonly Action[], text: string): Action[] {
  const typed = wordsOf(text);
  return actions
    .map((action) => ({ action, words: wordsOf(`${action.label} ${action.label.replaceAll('-', ' ')}`) }))
    .filter(({ words }) => typed.every((start) => words.some((word) => word.startsWith(start))))
    .map(({ action, words }) => ({ action, whole: typed.filter((word) => words.includes(word)).length }))
    .sort((a, b) => b.whole - a.whole)
    .map(({ action }) => action);
}
