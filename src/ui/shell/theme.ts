const KEY = 'lassa-lab:theme';

const root = document.documentElement;

function chosenTheme(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** Light or dark as the system has it, until the user chooses. */
export function followTheme(): void {
  const prefersDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    root.dataset.theme = chosenTheme() ?? (prefersDark.matches ? 'dark' : 'light');
  };
  prefersDark.addEventListener('change', apply);
  apply();
}

export function switchTheme(): void {
  root.dataset.theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
  try {
    localStorage.setItem(KEY, root.dataset.theme);
  } catch {
    // The choice then lasts until the page is closed.
  }
}
