import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readReply, readReplyInParts } from "./read-reply.ts";

const words = {
  stop: ["Halt", "🙅"],
  start: ["join"],
  help: ["support"],
  commands: ["ack", "STATUS", "CANCEL"],
};
const OURS = "Acme: 20% off today. Reply STOP to opt out";

const cases = [
  [
    { intent: "stop", language: "en" },
    [
      "stop",
      " Stop. ",
      "STOP!!",
      "REVOKE",
      "opt out",
      "Opt-Out",
      "OPTOUT",
      "stop all",
      "STOPALL",
      "unsubscribe",
      "Cancel",
      "END",
      "quit",
      "ＳＴＯＰ",
      "𝐒𝐓𝐎𝐏",
      "S\u200bT\u00adOP",
      "\u202aSTOP\u202c",
      "S T O P",
      "s.t.o.p",
      "“STOP”",
      "🛑STOP🛑",
      "STOP™",
      "stoooppp",
      "stop stop stop",
      "STOP 12345",
      "STOP CANCEL QUIT",
      "unsubcribe",
      "Stop, thanks",
      "cancel please",
      "no, stop",
      "ok just stop it now",
      "STOP\nSent from my phone",
      "please stop texting me",
      "unsubscribe me",
      "Wrong person. Stop.",
      "Don't text me again",
      "do not contact me",
      "Don’t text this number anymore",
      "take me off your list",
      "Remove my number",
      "please remove me from this mailing list",
      "no more texts",
      "I don't want these messages",
      "I no longer wish to receive your texts",
      "stop sending me these",
      "quit bothering me",
      "leave me alone",
      "I want to opt out",
      "opt me out",
      "I revoke my consent",
      "can you please stop",
      "make it stop",
      "I replied STOP to opt out",
      "yes, stop",
      "I want these texts to stop",
      "if you don't stop texting me I will sue",
      "why won't you stop texting me",
      "do not send me any more messages",
      "put me on your do not call list",
      "STOP to opt out",
      "No texts please",
      "who gave you my number? delete it",
      "No. More. Texts.",
      "halt!",
      "Halt please",
      "🙅",
      "ACK 2048, stop texting me",
      `${OURS}. STOP`,
      `Liked “${OURS}” stop`,
    ],
  ],
  [
    { intent: "stop", language: "es" },
    [
      "ALTO",
      "baja por favor",
      "No más mensajes",
      "dejen de enviarme mensajes",
      "quiero darme de baja",
      "No me manden más",
      "Eliminen mi número",
      "Bórrenme",
      "ya no kiero resibir mensages",
    ],
  ],
  [
    { intent: "stop", language: "fr" },
    [
      "ARRÊT",
      "arret",
      "ARRE\u0302T",
      "Arrêtez svp",
      "désabonner",
      "Arrêtez de m’envoyer des textos",
      "ne m'écrivez plus",
      "Désabonnez-moi",
      "je ne veux plus recevoir de messages",
      "retirez-moi de votre liste",
      "je veux me désinscrire",
      "plus de textos merci",
      "Merci de ne plus me contacter",
    ],
  ],
  [
    { intent: "maybe_stop" },
    [
      "we must STOP this bill",
      "can I cancel my order?",
      "don't stop",
      "please don't stop texting me",
      "I don't want to unsubscribe",
      "do not remove me",
      "why did you stop texting me?",
      "I didn't mean to opt out",
      "can I opt out of the insurance?",
      "Can't come, cancel",
      "wrong number",
      "yes cancel it",
      "not interested",
      "stpo",
      "🛑",
      "don't text me before 9",
      "stop sending the driver round the back",
      "Reply STOP to opt out",
      "n'arrêtez pas",
      "je ne veux pas me désabonner",
      "No cancelar",
      "No dejen de enviarme recordatorios",
      "Don't send texts after 8pm",
      "Stop the reminders for Friday, keep the rest",
      "Stop texting my husband, text me instead",
      "remove it",
      'I told you "do not text me again" last week',
      "halt the order",
      "ACK 2048 stop",
    ],
  ],
  [
    { intent: "text" },
    [
      "stopped by earlier",
      "weekend",
      "nonstop",
      "",
      "👍",
      "\ud83d",
      "jo\0e",
      "no",
      "thanks",
      "yes I can come",
      "see you at the end of the day",
      "when do we start",
      "I need help with my order",
      "acknowledged",
      "je veux plus de détails",
      "je suis à l'arrêt de bus",
      "Aimé “Votre colis arrive. STOP 36180”",
      "Gefällt mir: „Ihr Paket kommt. STOP 36180“",
      "对“Your order shipped. Reply STOP to end”表示喜欢",
      "Ha aggiunto un cuore a “Offerta di oggi. STOP. Rispondi per",
      "We're closed. To opt out of texts, reply STOP.",
      "We're closed. STOP=opt out",
      "Estamos cerrados. Para no recibir más mensajes, responda BAJA",
      "Fermé ce lundi. Pour ne plus recevoir nos SMS, envoyez STOP au 36180",
      `Liked "${OURS}"`,
      `Loved “${OURS}”`,
      "Emphasized “STOP”",
      `Reacted 😂 to “${OURS}”`,
      `\u200b👍\u200b to “${OURS}”`,
      "A aimé « Répondez ARRÊT »",
      `Auto-reply: I'm away. You wrote: ${OURS}`,
      "Thanks for your message! Text STOP to unsubscribe, HELP for help.",
      "Away today. Reply STOP to stop receiving messages",
      "Absent. Répondez ARRÊT pour vous désabonner",
      "You have been unsubscribed. Reply START to resubscribe.",
    ],
  ],
  [{ intent: "start", language: "en" }, ["START", "unstop", "Start!", "Join"]],
  [{ intent: "start", language: "fr" }, ["Démarrer"]],
  [{ intent: "yes" }, ["YES", "yes.", "Oui"]],
  [{ intent: "help", language: "en" }, ["help", "INFO", "Help?", "support"]],
  [{ intent: "help", language: "es" }, ["AYUDA"]],
  [{ intent: "help", language: "fr" }, ["AIDE", "aide!"]],
  [
    { intent: "command", keyword: "ACK", arguments: ["2048"] },
    ["ACK 2048", " ack  #2048. ", "Ack: 2048 👍", "ＡＣＫ　２０４８"],
  ],
  [{ intent: "command", keyword: "STATUS", arguments: [] }, ["status?"]],
  [{ intent: "command", keyword: "CANCEL", arguments: ["Inc-17", "b"] }, ["cancel Inc-17 b"]],
];

describe.each(cases)("%j", (reply, bodies) => {
  it.each(bodies)("%j", (body) => {
    expect(readReply(body, words)).toEqual(reply);
  });
});

it("finds a keyword under any case, padding and invisible characters", () => {
  const padding = fc.string({ unit: fc.constantFrom(..." \n.!?*\"'-_🙏😡\u00a0\u200e") });
  const keyword = fc.mixedCase(
    fc.constantFrom("stop", "quit", "end", "revoke", "opt out", "cancel", "unsubscribe", "arrêt"),
  );
  fc.assert(
    fc.property(
      padding,
      keyword,
      fc.constantFrom("", "\u200b", "\ufeff"),
      padding,
      (before, word, hidden, after) => {
        expect(readReply(before + [...word].join(hidden) + after, words).intent).toBe("stop");
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

it.each([" ", "s", "stop", "no ", "dont ", "“", "1", "stop the the "])(
  "finds a request after 200,000 × %j",
  (unit) => {
    expect(readReply(`${unit.repeat(200_000)}x. Stop texting me`, words).intent).toBe("stop");
  },
);

it.each([
  [["please take me "], "off your list", "stop"],
  [["please take me of"], "f your list", "stop"],
  [["off your list"], "please take me", "stop"],
  [["por favor", "ya no me"], "escriban", "stop"],
  [["No"], "text me", "maybe_stop"],
  [["I don't want to"], "STOP", "stop"],
  [["see you at 4"], "thanks", "text"],
  [["wrong number"], "sorry", "text"],
  [["can I cancel"], "START", "start"],
])("after %j, %j is %s", (earlier, body, intent) => {
  expect(readReplyInParts(body, earlier, words).reply.intent).toBe(intent);
});

it("never takes the words of a reaction for the person's own", () => {
  const request = fc.constantFrom(
    "STOP 36180",
    "Stop texting",
    "No more texts",
    "Unsubscribe",
    "BAJA",
    "ARRÊT",
  );
  const name = fc.constantFrom("Liked", "Curtiu", "Aimé", "Polubiono", "Нравится", "😂 zu", "いいね");
  const quotes = fc.constantFrom("“”", '""', "«»", "„“", "「」");
  fc.assert(
    fc.property(name, quotes, request, (reaction, [open, close], quoted) => {
      expect(readReply(`${reaction} ${open}Your job is here. ${quoted}${close}`, words).intent).toBe("text");
    }),
    { seed: 1, numRuns: 300 },
  );
});
