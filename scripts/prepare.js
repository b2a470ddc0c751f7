// `npm pack` and `npm install git+…` run this to get the bundle. So does pnpm, in the middle of our install.
import { existsSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, buildWithNpmsTools, isInstalled, root } from "./workspace.js";

const has = (path) => existsSync(join(root, path));

const calledByPnpm = basename(process.env.npm_execpath ?? "").startsWith("pnpm");
/** For a git URL, npm installs the root's packages in a clone, and runs this twice: then, and again to pack. */
const installedByNpm =
  has("node_modules/.package-lock.json") && has("node_modules/.bin/turbo") && !isInstalled();

if (!calledByPnpm) {
  if (installedByNpm) buildWithNpmsTools(has("packages/cli/dist") ? () => {} : tellTerminal);
  else build();
}

/** npm hides what a dependency's script prints, so this goes past it. */
function tellTerminal(line) {
  try {
    writeFileSync("/dev/tty", `\rtextrail: ${line}\n`, { flag: "r+" });
  } catch {
    console.error(line);
  }
}
