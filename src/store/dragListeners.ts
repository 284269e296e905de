import type { Workspace } from '../formats/workspace';

type DragListener = (workspace: Workspace) => void;

/**
 * Whoever can show a move of a slider cheaply. Each is given the workspace that the move would make, on a device too
 * slow to render the whole page for every move.
 */
export const dragListeners = new Set<DragListener>();
