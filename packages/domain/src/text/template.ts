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
