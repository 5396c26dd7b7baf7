import { screenName } from '../state/navigation.ts';
import type { Action } from '../state/shortcuts.svelte.ts';
import { SCREENS, titleOf, type Screen } from './screens.ts';

function tabActions(screen: Screen): Action[] {
  return (screen.tabSets ?? []).flatMap(({ chosen, tabs }) =>
    Object.keys(tabs()).map((tab) => ({
      group: 'Tabs',
      label: `${titleOf(screen)} › ${tab}`,
      run() {
        screenName.value = screen.name;
        chosen.value = tab;
      },
    })),
  );
}

/** Shows each screen, and each of its tabs. */
export function screenActions(): Action[] {
  return SCREENS.flatMap((screen): Action[] => [
    {
      group: 'Screens',
      label: titleOf(screen),
      keys: [`Alt+${screen.key}`],
      run: () => (screenName.value = screen.name),
    },
    ...tabActions(screen),
  ]);
}
