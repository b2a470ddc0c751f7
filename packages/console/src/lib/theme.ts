const STORED = "textrail.theme";

/** The system's theme holds until the reader picks one. */
export function chosenTheme(): string | null {
  return localStorage.getItem(STORED);
}

export function applyTheme(): void {
  const theme = chosenTheme();
  if (theme) document.documentElement.dataset.theme = theme;
}

export function toggleTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  localStorage.setItem(STORED, (localStorage.getItem(STORED) ?? system) === "dark" ? "light" : "dark");
  applyTheme();
}
