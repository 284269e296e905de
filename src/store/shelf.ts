import { t } from '../model/message';

/** Work kept in this browser. Each piece has a key of its own, so that tabs never write over each other. */
export interface ShelvedWork {
  id: string;
  savedAt: number;
  title: string;
  link: string;
}

export const SHELF_PREFIX = 'lassa-lab:work:';

export function readShelved(id: string): ShelvedWork | null {
  try {
    const text = localStorage.getItem(SHELF_PREFIX + id);
    return text === null ? null : parse(id, text);
  } catch {
    return null;
  }
}

/** What cannot be read is still listed, so that opening it can say what is wrong. */
function parse(id: string, text: string): ShelvedWork {
  try {
    const { savedAt, title, link } = JSON.parse(text);
    return { id, savedAt: Number(savedAt) || 0, title: String(title), link: String(link) };
  } catch {
    return { id, savedAt: 0, title: t('work.damaged', 'Damaged work'), link: 'v1.' };
  }
}

/** Newest first. Empty when storage is blocked. */
export function listShelf(): ShelvedWork[] {
  try {
    const ids = Object.keys(localStorage)
      .filter((key) => key.startsWith(SHELF_PREFIX))
      .map((key) => key.slice(SHELF_PREFIX.length));
    return ids.flatMap((id) => readShelved(id) ?? []).sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

/** False when storage is full or blocked. */
export function shelve({ id, ...work }: ShelvedWork): boolean {
  try {
    localStorage.setItem(SHELF_PREFIX + id, JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}

export const discard = (id: string) => localStorage.removeItem(SHELF_PREFIX + id);

export const newWorkId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
