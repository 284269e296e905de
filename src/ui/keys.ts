/** True where the browser or the editor has a use of its own for the keys. */
export const isTyping = ({ target }: Event): boolean =>
  target instanceof Element &&
  target.closest('input:not([type="range"], [type="checkbox"]), textarea, [contenteditable]') !== null;
