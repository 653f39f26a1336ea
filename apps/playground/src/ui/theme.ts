import { createStore } from '../store.js';

export type Theme = 'light' | 'dark';

const KEY = 'divconq.theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function chosen(): Theme | undefined {
  try {
    const saved = localStorage.getItem(KEY);
    return saved === 'light' || saved === 'dark' ? saved : undefined;
  } catch {
    return undefined;
  }
}

const preferred = (): Theme => chosen() ?? (prefersDark.matches ? 'dark' : 'light');
const theme = createStore(preferred());

function apply(next: Theme): void {
  document.documentElement.dataset.theme = next;
  theme.set(next);
}
apply(preferred());
prefersDark.addEventListener('change', () => apply(preferred()));

export const useTheme = theme.use;

export function setTheme(next: Theme): void {
  apply(next);
  try {
    localStorage.setItem(KEY, next);
  } catch {
    // Where storage is blocked, the choice lasts until the page is closed.
  }
}

/** The value of a colour from theme.css, such as `--series-1`, for a canvas. SVG can use `var(…)` itself. */
export const themeColor = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(name);

/** The i-th colour of the series, which colour-blind readers can tell apart. */
export const seriesColor = (i: number): string => `var(--series-${(i % 8) + 1})`;
