import type { Action } from '../state/shortcuts.svelte.ts';

const CONTROL = ':is(input, select, textarea, button, [tabindex]):not(:disabled, [tabindex="-1"])';

function controlsOf(panel: Element): HTMLElement[] {
  return [...panel.querySelectorAll<HTMLElement>(CONTROL)].filter(
    (control) => control.closest('[data-panel]') === panel && control.checkVisibility(),
  );
}

/** A panel's table or first field, rather than a button that the next Enter would press. */
function entryOf(panel: Element): HTMLElement | undefined {
  const controls = controlsOf(panel);
  return controls.find((control) => !control.matches('button, header *')) ?? controls[0];
}

function movePanels(step: 1 | -1): void {
  const panels = [...document.querySelectorAll('main [data-panel]')].filter(entryOf);
  const at = panels.findLastIndex((panel) => panel.contains(document.activeElement));
  const next = panels.at(at < 0 ? Math.min(step, 0) : (at + step) % panels.length);
  if (next) entryOf(next)?.focus();
}

export const PANEL_ACTIONS: readonly Action[] = [
  { group: 'Terminal', label: 'Next panel', keys: ['F6'], run: () => movePanels(1) },
  { group: 'Terminal', label: 'Previous panel', keys: ['Shift+F6'], run: () => movePanels(-1) },
];
