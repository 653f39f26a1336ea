import { type ReactNode, useState } from 'react';
import { download } from '../../ui/download.js';
import { type Draft, listDrafts, saveEdit } from './drafts.js';

export interface SavedDrafts {
  readonly drafts: readonly Draft[];
  /** True if the browser refuses to store anything. */
  readonly unsaved: boolean;
  save(before: string, after: string): void;
  remove(draft: Draft): void;
}

export function useDrafts(): SavedDrafts {
  const after = (change?: () => void): Pick<SavedDrafts, 'drafts' | 'unsaved'> => {
    let drafts: Draft[] = [];
    try {
      drafts = listDrafts(localStorage);
      change?.();
      return { drafts: listDrafts(localStorage), unsaved: false };
    } catch {
      return { drafts, unsaved: true };
    }
  };
  const [saved, setSaved] = useState(() => after());
  return {
    ...saved,
    save: (before, edited) => setSaved(after(() => saveEdit(localStorage, before, edited))),
    remove: ({ key }) => setSaved(after(() => localStorage.removeItem(key))),
  };
}

const titleOf = (code: string): string => /name:\s*['"`](.{1,40}?)['"`]/.exec(code)?.[1] ?? 'Untitled';
const dateOf = (time = 0): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function Drafts({ saved, onOpen }: { saved: SavedDrafts; onOpen(code: string): void }): ReactNode {
  return (
    <fieldset className="drafts">
      <legend>Saved in this browser</legend>
      {saved.unsaved && <p className="field-error">This browser refuses to save. The link still holds your code.</p>}
      {saved.drafts.length === 0 && <p className="field-hint">Your edits are saved here as you type.</p>}
      <ul>
        {saved.drafts.map((draft) => {
          const { key, raw, code, savedAt } = draft;
          return code === undefined ? (
            <li key={key}>
              <span className="field-error">
                This draft is damaged, or from a newer playground. It is kept as it is.
              </span>
              <button className="small" onClick={() => download(`${key}.txt`, 'text/plain', raw)}>
                Download
              </button>
            </li>
          ) : (
            <li key={key}>
              <button className="draft" onClick={() => onOpen(code)}>
                {titleOf(code)} <span className="field-hint">{dateOf(savedAt)}</span>
              </button>
              <button
                className="small"
                aria-label={`Delete ${titleOf(code)}`}
                onClick={() => confirm(`Delete “${titleOf(code)}”?`) && saved.remove(draft)}
              >
                Delete
              </button>
            </li>
          );
        })}
      </ul>
    </fieldset>
  );
}
