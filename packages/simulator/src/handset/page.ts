import { createHash } from "node:crypto";
import type { Response } from "../http.ts";
import { SCRIPT } from "./script.ts";
import { STYLE } from "./style.ts";

const HTML = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Textrail handset</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main>
  <nav aria-labelledby="phones-title">
    <h1>Handset</h1>
    <p class="hint">What the simulated carrier delivered. No real phone is reached.</p>
    <h2><label for="dialled">Call as an agent</label></h2>
    <form id="dialler" class="field">
      <input id="dialled" type="tel" placeholder="+1 415 555 0123" maxlength="40" autocomplete="off" required>
      <button aria-label="Dial">→</button>
    </form>
    <h2 id="phones-title">Phones</h2>
    <ul id="phones"></ul>
  </nav>
  <section class="phone" aria-label="Phone">
    <div class="status"><span id="own"></span><i></i><span id="link" role="status"></span></div>
    <header><div class="avatar" aria-hidden="true">T</div><div id="peer"></div></header>
    <ol id="thread" aria-live="polite"></ol>
    <p id="problem" role="alert"></p>
    <form id="composer">
      <fieldset id="controls" disabled>
        <div class="chips">
          <button type="button" value="STOP">STOP</button>
          <button type="button" value="START">START</button>
          <button type="button" value="HELP">HELP</button>
          <button type="button" id="ring">Call</button>
        </div>
        <div class="field">
          <input id="draft" aria-label="Reply" placeholder="Text message" maxlength="1600" autocomplete="off" required>
          <button aria-label="Send">↑</button>
        </div>
      </fieldset>
    </form>
  </section>
  <aside aria-labelledby="mails-title">
    <h2 id="mails-title">Mailbox</h2>
    <ul id="mails"></ul>
  </aside>
</main>
<script type="module">${SCRIPT}</script>
</html>`;

function allow(source: string): string {
  return `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
}

export const PAGE: Response = {
  status: 200,
  headers: {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": `default-src 'none'; connect-src 'self'; img-src data:; script-src ${allow(SCRIPT)}; style-src ${allow(STYLE)}`,
  },
  body: HTML,
};
