// Every pattern here reads the output of plainClauses. Repetition is bounded, to keep matching linear.

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(`(?<![^ ])(?:${patterns.join("|")})(?![^ ])`, "g");
}

/** Up to `count` words of the same clause. */
function gap(count: number): string {
  return `(?: [^ |]{1,20}){0,${count}}`;
}

const END = "(?= \\||$)";
const TEXTS =
  "(?:texts?|txts?|messages?|msgs?|sms|notifications?|alerts?|reminders?|spam|ads|promotions|marketing|communications?)";
const TEXTING = "(?:texting|txting|txtn|messaging|msging|contacting|spamming|bothering|harr?ass?ing|bugging)";
const ME = "(?:me|us|(?:my|this) (?:phone number|number|phone|cell|name))";
const THESE =
  "(?: (?:all|any|of|with|the|these|those|this|your|ur|my|more|further|future|text|damn|stupid|fucking)){0,4}";
const LIST = `${gap(3)} (?:lists?|database|system|contacts|${TEXTS})`;
const POLITELY =
  "(?: (?:please|pls|plz|now|thanks|thank you|again|anymore|any more|ever|immediately|asap)){0,3}";
const DONT = "(?:dont|do not|never|no longer)";

const ENGLISH = anyOf(
  `(?:stop|quit|cease)(?: fucking)? ${TEXTING}`,
  `(?:stop|quit|cease) (?:sending|writing)(?: to)?(?: ${ME})?${THESE}(?: ${TEXTS}| stuff| shit| crap| to ${ME}|${POLITELY}${END})`,
  `(?:stop|end|cancel|quit|cease|discontinue|turn off|no more|enough)${THESE} ${TEXTS}`,
  `no more ${TEXTING}`,
  `${TEXTS} (?:to|must|needs? to|ha(?:ve|s) to) stop`,
  `(?:make (?:it|them|this|these)|i said|(?:told|asked|want|need) (?:you|u|this|it) to|(?:can|could|will|would) (?:you|u)(?: please| just)?) stop${POLITELY}${END}`,
  `(?<!(?:you|u|they) )${DONT}(?: ever)? (?:text|txt|message|msg|contact|sms)(?: or (?:call|text|email))?(?: ${ME})?${POLITELY}${END}`,
  `${DONT}(?: ever)? (?:call or )?(?:text|txt|message|contact) ${ME} (?:again|anymore|any more|ever|or)`,
  `${DONT} call or text`,
  `${DONT}(?: ever)? send(?: ${ME})?${THESE}(?: anymore)?(?: ${TEXTS}| anything(?: else)?${POLITELY}${END})`,
  `${DONT} (?:want|wish|need|consent)(?: to)?(?: receive| recieve| get| receiving| getting)?${THESE}(?: anymore)? ${TEXTS}`,
  `${DONT} (?:want|wish) (?:to be (?:contacted|texted|messaged)|to hear from you|you ${TEXTING}|you to (?:text|contact|message))`,
  `${DONT} want (?:these|this|them) (?:anymore|any more)`,
  `unsubscribe(?: ${ME}| from${LIST}|${POLITELY}${END})`,
  `opt(?:ing)? ?out(?: (?:of|from)${LIST}|${POLITELY}${END})`,
  `opt ${ME} out`,
  `(?:remove|delete|take|get|drop) ${ME} (?:off|from|out)${LIST}`,
  `(?:remove|delete|lose) ${ME}${POLITELY}${END}`,
  `take ${ME} off${POLITELY}${END}`,
  `(?:be|get) (?:removed|taken off)${LIST}`,
  `be (?:unsubscribed|opted out)`,
  `(?:put|add) ${ME} (?:on|to)${gap(1)} (?:do not (?:call|text|contact)|dnc)`,
  `(?:revoke|revoking|withdraw|withdrawing)${gap(2)} (?:consent|permission)`,
  "leave (?:me|us) alone",
  "cease and desist",
);

const TEXTOS = "(?:textos?|messages?|sms|notifications?|alertes?|pubs?|publicites?|envois?)";
const FRENCH = anyOf(
  `(?:arret|cess|stopp)e[zr]? de (?:m|me|nous) (?:ecrire|envoyer|texter|contacter|harceler|deranger|spammer)`,
  `(?:arret|cess|stopp)e[zr]?(?: d envoyer)?(?: tous| toutes)? (?:les|ces|vos|tes|des) ${TEXTOS}`,
  `(?:m|me|nous) (?:ecri|envo|text|contact)[a-z]{1,4} plus`,
  `ne plus (?:m|me) (?:ecrire|envoyer|texter|contacter)`,
  `(?:veux|souhaite|desire) plus (?:rien recevoir|etre contactee?|(?:recevoir )?(?:de |d |vos |ces |les ){1,2}${TEXTOS})`,
  `ne plus recevoir${gap(2)} ${TEXTOS}`,
  `(?<![^|] )plus de ${TEXTOS}`,
  "(?:desabonne|desinscri[a-z]{1,2})z? moi",
  "me (?:desabonner|desinscrire|desabonne|desinscris)",
  `(?:(?:retir|enlev|supprim|effac)ez? moi|(?:me|m) (?:retir|enlev|supprim)er) de${gap(2)} listes?`,
  "(?:retir|enlev|supprim|effac)e[zr]? mon numero",
  "laissez? moi tranquille",
  "retire mon consentement",
);

const SPANISH = anyOf(
  "no (?:me )?(?:envie|mande)[ns]?(?: mas)? (?:mensajes|textos|sms|nada)",
  "no me (?:escriba|contacte|moleste)[ns]?",
  "no (?:quiero|deseo)(?: recibir)?(?: mas| sus| estos){0,2} (?:mensajes|textos|sms)",
  "no mas (?:mensajes|textos|sms)",
  "(?:dej|par)(?:a|e|en) de (?:enviar|mandar|escribir|molestar)(?:me)?",
  "(?:dar|de|den)me de baja",
  `(?:quit|elimin|borr|saqu)(?:a|e|en)me de${gap(1)} lista`,
);

/** Plain-language requests to stop. Spanish speakers get the English confirmation. */
export const REQUESTS = [
  { language: "en", pattern: ENGLISH },
  { language: "fr", pattern: FRENCH },
  { language: "en", pattern: SPANISH },
] as const;

/** What, just before a request, turns it round: "don't stop texting me", "why did you stop texting me". */
export const NEGATION = new RegExp(
  "(?<![^ ])(?:dont|not|never|didnt|cant|cannot|wont|did (?:you|u|i|the)|pas|no quiero)" +
    "(?: (?:ever|you|want|wanna|wish|mean|meant|trying|ask|asking|to|de|please)){0,3} $",
);

/** A negation that is itself a demand: "if you don't stop texting me", "why won't you stop texting me". */
export const COMPLAINT =
  /(?<![^ ])(?:(?:if|why) (?:you|u) (?:dont|do not|wont|cant)|why (?:dont|wont|cant) (?:you|u)) $/;

/** The instructions at the foot of our own texts, which auto-responders and forwards send back. */
export const FOOTER = anyOf(
  "(?:(?<!\\bi )(?:reply|text|txt|send|respond|type)(?: with)? |(?<![^|] ))(?:stop|end|quit|cancel|unsubscribe)(?: or [a-z]{3,11})?(?: at any time| anytime)? (?:to|2) (?:opt ?out|unsub(?:scribe)?|cancel|end|quit|stop)" +
    `(?: receiving)?(?:(?: of| from)?${THESE} ${TEXTS})?`,
  "to (?:opt ?out|unsubscribe|cancel|stop)(?: \\|)? (?:reply|text|txt|send)(?: with)? stop",
  `(?:(?:repondez|textez|envoyez|repondre|texter) )?(?:stop|arret) pour (?:vous |se )?(?:desabonner|desinscrire|arreter|annuler|ne plus recevoir${gap(2)} ${TEXTOS})`,
  "(?:responda|envie) (?:stop|alto|baja) para (?:cancelar|salir|darse de baja)",
  "stop ?2 ?(?:end|stop|quit)",
);

/** Words that ask for a person's judgement when no request was recognised. */
export const DOUBTFUL = anyOf(
  "sto{1,9}p{1,9}|stopall|stpo|sotp|stp|stip|unsub[a-z]{0,8}(?<!ed)|opt ?out|opting out|cancel|quit|revoke|cease",
  `(?<!(?:the|week|month|year|front|back|rear) )end(?! of| up)`,
  `(?:remove|delete|block) ${ME}|take ${ME} off|no more|not interested|wrong (?:number|person)|go away|spam(?:ming|mers?)?|harr?ass[a-z]{0,4}`,
  `${DONT}${gap(2)} (?:text|txt|message|contact|${TEXTS})|(?:never|didnt|did not) (?:signed up|sign up|subscribed?|consent(?:ed)?)`,
  `too many ${TEXTS}|(?:fuck|piss|f) (?:off|you|u)|tcpa|do not call|blocked|blocking you`,
  "arret|arrete[rz]?|cessez|annule[rz]?|desabonn[a-z]{1,5}|desinscri[a-z]{1,5}|mauvais numero|pas interessee?",
  "cancelar|basta|de baja|numero equivocado",
);

/** Words that add nothing to a keyword: "ok please just stop it now, thanks". */
export const COURTESY = anyOf(
  "please|pls|plz|thanks|thank you|thank u|thx|ty|now|just|ok|okay|hi|hello|hey|no|all|already|immediately|asap|kindly|omg|fucking",
  "svp|s v p|s il (?:vous|te) plait|merci|bonjour|maintenant|tout|non|por favor|gracias|ya",
);
