import { createStore } from 'zustand';
import type { Workspace } from '../formats/workspace';
import type { Thumb } from '../worker/lookAhead';

/** The slider under the pointer, and the workspace that each of its steps would make. */
export const thumbStore = createStore<{ thumb: Thumb<Workspace> | null }>(() => ({ thumb: null }));
