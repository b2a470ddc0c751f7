import "rapidoc";
import { chosenTheme } from "./lib/theme.ts";

const reference = document.createElement("rapi-doc");
const options = {
  // Not the origin, so that the page works behind a proxy's path prefix.
  "server-url": new URL(".", location.href).href.replace(/\/$/, ""),
  "render-style": "focused",
  "color-scheme": chosenTheme() ?? "system",
  "primary-color": "#6366ee",
  "sort-endpoints-by": "none",
  "show-method-in-nav-bar": "as-colored-text",
  "nav-item-overflow": "wrap",
  "schema-style": "table",
  "schema-description-expanded": "true",
  "show-curl-before-try": "true",
  "show-header": "false",
  "allow-server-selection": "false",
};
for (const [name, value] of Object.entries(options)) reference.setAttribute(name, value);
document.body.append(reference);

// The route that was chosen would otherwise be up to a hundred tab stops away, behind the rest of the list.
reference.addEventListener(
  "keyup",
  (event) => {
    const [target] = event.composedPath();
    if (event.key === "Enter" && target instanceof Element && target.matches(".nav-bar-path, .nav-bar-info"))
      reference.shadowRoot?.querySelector("main")?.focus();
  },
  { capture: true },
);

const response = await fetch("openapi.json");
reference.loadSpec(JSON.parse(await response.text(), withoutNoise));

/** Leaves out what only a validator needs: the pattern of every time, and the bounds of every integer. */
function withoutNoise(this: { format?: string }, key: string, value: unknown): unknown {
  const isNoise =
    key === "pattern" ? this.format === "date-time" : Math.abs(Number(value)) === Number.MAX_SAFE_INTEGER;
  return isNoise ? undefined : value;
}
