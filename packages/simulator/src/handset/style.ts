export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #eef0f4; --screen: #fff; --bar: #f7f8fa; --ink: #16181d; --soft: #626a78; --line: #dde1e8;
  --bubble: #e9ebef; --accent: #1667e0; --bad: #c4281c; --good: #17803d; --frame: #1b1d22;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #121419; --screen: #050608; --bar: #15171c; --ink: #eef0f4; --soft: #98a0ae; --line: #2a2e37;
    --bubble: #262931; --accent: #2470e8; --bad: #ff7a70; --good: #4cc777; --frame: #383c46;
  }
}
* { box-sizing: border-box; margin: 0; padding: 0; }
body { background: var(--page); color: var(--ink); font: 15px/1.4 system-ui, sans-serif; }
main { display: flex; flex-wrap: wrap; gap: 24px 40px; justify-content: center; align-items: flex-start; padding: 28px 16px; }
nav, aside { flex: 0 1 290px; min-width: 0; padding-top: 12px; }
h1 { font-size: 26px; letter-spacing: -0.02em; }
h2 { margin: 22px 0 8px; color: var(--soft); font-size: 12px; letter-spacing: 0.06em; text-transform: uppercase; }
ul, ol { list-style: none; }
button, input { font: inherit; color: inherit; }
button { border: 0; background: none; cursor: pointer; }
fieldset { border: 0; min-width: 0; }
:disabled button, button:disabled { opacity: 0.45; cursor: default; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
.hint, .preview, time, small { color: var(--soft); font-size: 13px; }
.row { display: flex; justify-content: space-between; align-items: baseline; gap: 8px; }
.row time { white-space: nowrap; }

#phones { max-height: 70vh; overflow-y: auto; }
#phones a { display: block; padding: 10px 12px; border-radius: 12px; color: inherit; text-decoration: none; }
#phones a:hover { background: var(--line); }
#phones a[aria-current="true"] { background: var(--screen); box-shadow: inset 0 0 0 1px var(--line); }
.preview { display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }

.phone {
  display: flex; flex-direction: column; overflow: hidden; width: min(380px, 100%);
  height: clamp(520px, 100vh - 56px, 780px); border: 10px solid var(--frame); border-radius: 52px;
  background: var(--screen); box-shadow: 0 24px 60px #0004;
}
.status { display: grid; grid-template-columns: 1fr 84px 1fr; align-items: center; padding: 12px 14px 4px; background: var(--bar); font-size: 12px; font-weight: 600; text-align: center; }
.status i { height: 24px; border-radius: 12px; background: var(--frame); }
header { padding: 8px; border-bottom: 1px solid var(--line); background: var(--bar); font-size: 13px; text-align: center; }
.avatar { width: 42px; margin: 0 auto 4px; border-radius: 50%; background: linear-gradient(#9aa3b4, #727c8f); color: #fff; font-size: 20px; font-weight: 600; line-height: 42px; }

#thread { display: flex; flex: 1; flex-direction: column; gap: 8px; overflow-y: auto; padding: 14px 12px; }
#thread li { display: flex; flex-direction: column; align-items: flex-start; max-width: 84%; }
#thread small { padding: 2px 8px; font-size: 11px; }
.bubble { max-width: 100%; padding: 8px 13px; border-radius: 18px 18px 18px 5px; background: var(--bubble); white-space: pre-wrap; overflow-wrap: anywhere; }
#thread .reply { align-self: flex-end; align-items: flex-end; }
.reply .bubble { border-radius: 18px 18px 5px; background: var(--accent); color: #fff; }
.lost .bubble { border: 1px dashed var(--soft); background: none; color: var(--soft); }
.lost small, #problem { color: var(--bad); }
.media { display: block; margin-top: 6px; padding: 6px 9px; border-radius: 9px; background: #8883; font-size: 12px; }
#thread .empty { margin: auto; color: var(--soft); text-align: center; }
#thread .call { align-items: stretch; gap: 6px; max-width: none; }
.call, .mail { padding: 12px 14px; border: 1px solid var(--line); border-radius: 16px; background: var(--bar); overflow-wrap: anywhere; }
.call p, .mail p { white-space: pre-wrap; }
.call p { font-style: italic; }
.live { border-color: var(--good); }
.live b { color: var(--good); }
.end { align-self: center; padding: 5px 14px; border-radius: 16px; color: var(--bad); font-weight: 600; }
#ring { margin-left: auto; color: var(--good); }
#dialler { background: var(--screen); }
.keys { display: flex; justify-content: center; gap: 20px; }
.keys button { width: 52px; height: 52px; border-radius: 50%; background: var(--bubble); font-size: 22px; }
#mails { max-height: 80vh; overflow-y: auto; }
.mail { margin-bottom: 10px; background: var(--screen); }
.mail p { margin-top: 6px; }
#problem { padding: 0 16px; font-size: 13px; text-align: center; }

form { padding: 8px 14px 22px; }
.chips { display: flex; gap: 8px; margin-bottom: 8px; }
.chips button { padding: 5px 14px; border-radius: 16px; background: var(--bubble); font-size: 13px; font-weight: 600; }
.field { display: flex; padding: 4px 4px 4px 14px; border: 1px solid var(--line); border-radius: 22px; }
.field:focus-within { border-color: var(--accent); }
.field input { flex: 1; min-width: 0; border: 0; outline: 0; background: none; }
.field button { width: 32px; height: 32px; border-radius: 50%; background: var(--accent); color: #fff; font-weight: 700; }
`;
