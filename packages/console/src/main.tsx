import { render } from "preact";
import { applyTheme } from "./lib/theme.ts";
import { App } from "./shell/app.tsx";

applyTheme();
render(<App />, document.body);
