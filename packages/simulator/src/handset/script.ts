/** The page's script. It builds every node with `textContent`, so a text is never read as markup. */
export const SCRIPT = String.raw`
const POLL_MS = 600;
const $ = (id) => document.getElementById(id);
const drawn = new Map();
let shown = null;

function node(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children.filter(Boolean));
  return element;
}

const pretty = (number) => number.replace(/^\+1(\d{3})(\d{3})(\d{4})$/, "+1 $1 $2 $3");
const clock = (at) => new Date(at).toLocaleTimeString([], { hour: "numeric", minute: "2-digit" });

async function api(path, body) {
  const post = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch("handset/" + path, body ? post : {});
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.message);
  return answer;
}

// Redraws a list only when its data has changed, which keeps focus and selection.
function draw(id, data, render) {
  const json = JSON.stringify(data);
  if (drawn.get(id) === json) return false;
  drawn.set(id, json);
  $(id).replaceChildren(...render());
  return true;
}

function phoneRow({ phone, kind, body, at }) {
  const title = node("span", "row", node("b", "", pretty(phone)), node("time", "", clock(at)));
  const link = node("a", "", title, node("span", "preview", kind === "call" ? "Call" : body));
  link.href = "#" + phone;
  link.ariaCurrent = String(phone === shown);
  return node("li", "", link);
}

function key(callId, digit) {
  const button = node("button", "", digit);
  button.ariaLabel = "Press " + digit;
  button.onclick = () => act("keys", { callId, key: digit });
  return button;
}

function callCard({ at, note, body, pressed, callId, awaitsKey, isLive }) {
  const title = node("span", "row", node("b", "", note), node("time", "", clock(at)));
  const keys = awaitsKey && node("div", "keys", key(callId, "1"), key(callId, "2"));
  const trail = pressed && node("span", "hint", "You pressed " + pressed);
  const end = isLive && node("button", "end", "Hang up");
  if (end) end.onclick = () => act("hangups", { callId });
  return node("li", isLive ? "call live" : "call", title, body && node("p", "", body), trail, keys, end);
}

function mailCard({ at, from, to, subject, text }) {
  const title = node("span", "row", node("b", "", subject || "(no subject)"), node("time", "", clock(at)));
  return node("li", "mail", title, node("span", "hint", from + " to " + to), node("p", "", text));
}

function bubble(entry) {
  if (entry.kind === "call") return callCard(entry);
  const media = (entry.media ?? []).map((url) => node("span", "media", url));
  const caption = [clock(entry.at), entry.note].filter(Boolean).join(" · ");
  const body = node("div", "bubble", entry.body, ...media);
  body.dir = "auto";
  return node("li", entry.kind, body, node("small", "", caption));
}

async function refresh() {
  const [{ phones }, { mails }] = await Promise.all([api("phones"), api("mails")]);
  const phone = location.hash.slice(1) || ($("draft").value && shown) || phones[0]?.phone || null;
  const { entries } = phone ? await api("phones/" + encodeURIComponent(phone)) : { entries: [] };
  shown = phone;
  draw("phones", [phones, shown], () => phones.map(phoneRow));
  draw("mails", mails, () => (mails.length ? mails.map(mailCard) : [node("li", "hint", "No mail yet.")]));
  const empty = node("li", "empty", "No texts yet. Send one and it appears here.");
  if (draw("thread", entries, () => (entries.length ? entries.map(bubble) : [empty]))) {
    $("thread").scrollTop = $("thread").scrollHeight;
  }
  $("own").textContent = pretty(shown ?? "");
  $("peer").textContent = pretty(entries.at(-1)?.number ?? "Messages");
  $("controls").disabled = entries.length === 0;
}

async function act(path, body) {
  try {
    const { phone } = await api(path, body);
    if (phone) location.hash = phone;
    $("problem").textContent = "";
    await refresh();
  } catch (error) {
    $("problem").textContent = error.message;
  }
}

function reply(body) {
  location.hash = shown;
  return act("replies", { phone: shown, body });
}

$("composer").addEventListener("submit", (event) => {
  event.preventDefault();
  reply($("draft").value);
  $("draft").value = "";
});
for (const chip of document.querySelectorAll(".chips [value]")) chip.onclick = () => reply(chip.value);
$("ring").onclick = () => act("calls", { phone: shown });
$("dialler").addEventListener("submit", (event) => {
  event.preventDefault();
  act("parked-calls", { to: $("dialled").value });
});
addEventListener("hashchange", refresh);

for (;;) {
  if (!document.hidden) $("link").textContent = await refresh().then(() => "Online", () => "Offline");
  await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}
`;
