import * as v from 'valibot';

/**
 * Each draft is one entry of local storage, `divconq.lab.<id>`, holding the JSON `{ version, code, savedAt }`. Drafts
 * are kept for ever: a new format raises the version and migrates here, and an entry that cannot be read is left alone.
 */
const PREFIX = 'divconq.lab.';
const stored = v.object({ version: v.literal(1), code: v.string(), savedAt: v.number() });

export type Shelf = Pick<Storage, 'length' | 'key' | 'getItem' | 'setItem' | 'removeItem'>;

export interface Draft {
  readonly key: string;
  /** The entry as it is stored. */
  readonly raw: string;
  /** Absent if the entry is damaged, or from a newer playground. */
  readonly code?: string;
  readonly savedAt?: number;
}

function read(key: string, raw: string): Draft {
  try {
    const { code, savedAt } = v.parse(stored, JSON.parse(raw));
    return { key, raw, code, savedAt };
  } catch {
    return { key, raw };
  }
}

/** The newest first. */
export function listDrafts(shelf: Shelf): Draft[] {
  return Array.from({ length: shelf.length }, (_, i) => shelf.key(i) ?? '')
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => read(key, shelf.getItem(key) ?? ''))
    .sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
}

/** Saves an edit. It replaces only the draft that it continues, so editing a preset or a link's code starts a new one. */
export function saveEdit(shelf: Shelf, before: string, after: string, savedAt = Date.now()): void {
  let key = listDrafts(shelf).find(({ code }) => code === before)?.key;
  for (let id = 1; key === undefined; id++) if (shelf.getItem(PREFIX + id) === null) key = PREFIX + id;
  shelf.setItem(key, JSON.stringify({ version: 1, code: after, savedAt }));
}
