import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** Without these, Chromium calls its maker's servers. */
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM_PATH ?? candidates.find((path) => existsSync(path));

/** CI installs Chromium, so there its absence is a failure rather than a skip. */
export const hasBrowser = Boolean(executablePath || process.env.CI);

if (!hasBrowser)
  process.stderr.write(
    "\n*** SKIPPING the tests that need Chromium. Put it on PATH, or set CHROMIUM_PATH. ***\n\n",
  );

export function launchBrowser() {
  if (!executablePath) throw new Error("Put chromium on PATH, or set CHROMIUM_PATH.");
  return chromium.launch({ executablePath, args: QUIET });
}

/** `complaints` gathers script errors, breaches of the page's policy, and requests to another host. */
export async function openWatched(browser, origin, path, options = {}) {
  const complaints = [];
  const page = await browser.newPage(options);
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (line) => /Security Policy|Trusted/.test(line.text()) && complaints.push(line.text()));
  page.on("request", (request) => request.url().includes(origin) || complaints.push(request.url()));
  await page.goto(`${origin}${path}`);
  return { page, complaints };
}
