import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const KEY = 'moduland-theme';
const system = matchMedia('(prefers-color-scheme: dark)');

function preferred(): Theme {
  try {
    const chosen = localStorage.getItem(KEY);
    if (chosen === 'light' || chosen === 'dark') return chosen;
  } catch {
    // Storage is blocked, so the system decides.
  }
  return system.matches ? 'dark' : 'light';
}

export const useTheme = create<Theme>(preferred);

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function toggleTheme(): void {
  apply(useTheme.getState() === 'dark' ? 'light' : 'dark');
  try {
    localStorage.setItem(KEY, useTheme.getState());
  } catch {
    // The choice then lasts for this visit only.
  }
}

apply(preferred());
system.addEventListener('change', () => apply(preferred()));
