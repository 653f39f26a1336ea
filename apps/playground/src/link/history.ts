import { createStore } from '../store.js';
import { pageOfLink } from './format.js';

const hash = createStore(location.hash);
const lastLinks = new Map([[pageOfLink(location.hash), location.hash]]);

function follow(): void {
  lastLinks.set(pageOfLink(location.hash), location.hash);
  hash.set(location.hash);
}
addEventListener('hashchange', follow);

export const useHash = hash.use;

/** Where the user left a page, so that moving between pages loses nothing. */
export const lastLinkOf = (page: string): string => lastLinks.get(page) ?? `#/${page}`;

/** Shows a link in the address bar, as a new step for Back or in place of the current one. */
export function writeLink(link: string, mode: 'push' | 'replace'): void {
  if (link === location.hash) return;
  history[mode === 'push' ? 'pushState' : 'replaceState'](null, '', link);
  follow();
}

/** Like `writeLink`, for a page that the user has just left. */
export function rememberLink(link: string): void {
  lastLinks.set(pageOfLink(link), link);
  hash.set(location.hash);
}
