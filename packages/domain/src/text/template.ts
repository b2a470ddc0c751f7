type RenderedTemplate =
  { readonly ok: true; readonly body: string } | { readonly ok: false; readonly missing: string[] };

const PLACEHOLDER = /\{\{\s*([^{}\s][^{}]*)\}\}/g;

/** The names in `{{name}}` placeholders, each once, in the order they appear. */
export function templateVariables(template: string): string[] {
  return [...new Set(Array.from(template.matchAll(PLACEHOLDER), ([, name = ""]) => name.trimEnd()))];
}

/** Fills the placeholders in one pass, so a value that looks like a placeholder stays as it is. */
export function renderTemplate(
  template: string,
  variables: Readonly<Record<string, string>>,
): RenderedTemplate {
  const missing = new Set<string>();
  const body = template.replace(PLACEHOLDER, (_, padded: string) => {
    const name = padded.trimEnd();
    const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
    if (value === undefined) missing.add(name);
    return value ?? "";
  });
  return missing.size === 0 ? { ok: true, body } : { ok: false, missing: [...missing] };
}

/** Two braces that open no placeholder, or that close one with an opening brace missing. JSON's `}}` is left alone. */
const BROKEN = /\{\{[^\s{}]*\}?|(?:\{[\p{L}\p{N}_. -]+|(?<!\S)\p{L}[\p{L}\p{N}_.-]*)\}\}/u;

/** What is wrong with a template's braces, and where, as the rest of a sentence. Null if nothing is. */
export function braceFault(template: string): string | null {
  const found = BROKEN.exec(template.replace(PLACEHOLDER, ({ length }) => "\0".repeat(length)));
  if (!found) return null;
  const shown = template.slice(found.index, found.index + Math.min(found[0].length, 40));
  const place = [...template.slice(0, found.index)].length + 1;
  return `has broken braces at character ${place}, in "${shown}", which would be sent as they are; write a variable as {{name}}`;
}
