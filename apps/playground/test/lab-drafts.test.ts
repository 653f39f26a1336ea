import { expect, test } from 'vitest';
import { listDrafts, saveEdit } from '../src/pages/lab/drafts.js';
import version1 from './fixtures/lab-drafts-v1.json';

const shelfOf = (entries: Record<string, string>) => ({
  get length() {
    return Object.keys(entries).length;
  },
  key: (i) => Object.keys(entries)[i],
  getItem: (key) => entries[key] ?? null,
  setItem: (key, value) => void (entries[key] = value),
  removeItem: (key) => void Reflect.deleteProperty(entries, key),
});
const codes = (shelf) => listDrafts(shelf).map(({ code }) => code);

test('drafts of version 1 open whole, the newest first', () => {
  expect(codes(shelfOf({ ...version1, 'divconq.theme': 'dark' }))).toEqual([
    "export default { name: 'newer' };",
    "// ε ≠ 0\nexport default { name: 'older' };\n",
  ]);
});

test('an edit replaces only the draft that it continues', () => {
  const shelf = shelfOf({});
  saveEdit(shelf, 'preset', 'mine', 1);
  saveEdit(shelf, 'mine', 'mine, edited', 2);
  saveEdit(shelf, 'from a link', 'theirs, edited', 3);
  expect(codes(shelf)).toEqual(['theirs, edited', 'mine, edited']);
});

test('a damaged or newer draft is listed, and never overwritten', () => {
  const unreadable = { 'divconq.lab.1': '{"version":1,"co', 'divconq.lab.2': '{"version":2,"code":"a","savedAt":1}' };
  const entries = { ...unreadable };
  saveEdit(shelfOf(entries), 'a', 'b');
  expect(entries).toMatchObject(unreadable);
  expect(codes(shelfOf(entries))).toEqual(['b', undefined, undefined]);
});
