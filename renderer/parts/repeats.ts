/**
 * Drops a held Enter, and the second click of a double click on a button marked `data-once`.
 * Disabling a button while it waits is not enough, as the host often answers between the two clicks.
 */
export function ignoreRepeats(target: Window): void {
  const drop = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  const onClick = (event: MouseEvent): void => {
    if (event.detail > 1 && event.target instanceof Element && event.target.closest('[data-once]'))
      drop(event);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.repeat && event.key === 'Enter') drop(event);
  };
  target.addEventListener('click', onClick, { capture: true });
  target.addEventListener('keydown', onKey, { capture: true });
}
