// `npm pack` and `npm install git+…` run this to get the bundle. So does pnpm, in the middle of our install.
import { basename } from "node:path";
import { build } from "./workspace.js";

const calledByPnpm = basename(process.env.npm_execpath ?? "").startsWith("pnpm");
if (!calledByPnpm) build();
