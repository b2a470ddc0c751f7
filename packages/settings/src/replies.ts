import { MAX_BODY_LENGTH } from "@textrail/domain";
import { z } from "zod";

type Answers = Record<"stop" | "start" | "help", string>;

const ENGLISH: Answers = {
  stop: "You are unsubscribed and will get no more texts from us. Reply START to subscribe again.",
  start: "You are subscribed again. Reply STOP to unsubscribe, or HELP for help.",
  help: "This number sends notifications. Reply STOP to unsubscribe. Msg & data rates may apply.",
};
const SPANISH: Answers = {
  stop: "Se ha dado de baja y no le enviaremos otro mensaje. Responda START para volver.",
  start: "Se ha suscrito de nuevo. Responda BAJA para darse de baja, o AYUDA.",
  help: "Le enviamos avisos por SMS. Responda BAJA para darse de baja. Pueden aplicarse cargos.",
};
const FRENCH: Answers = {
  stop: "Vous ne recevrez plus nos textos. Répondez START pour vous réabonner.",
  start: "Votre abonnement est rétabli. Répondez ARRET pour vous désabonner, ou AIDE.",
  help: "Ce numéro envoie des avis. Répondez ARRET pour vous désabonner. Des frais peuvent s'appliquer.",
};

const answer = z.string().min(1).max(MAX_BODY_LENGTH).optional().describe("The answer to that keyword");
const answers = z.strictObject({ stop: answer, start: answer, help: answer });

export const repliesSchema = answers
  .extend({
    es: answers.optional().describe("In Spanish. By default your own answer above, or else a built-in one"),
    fr: answers.optional().describe("In French. By default a built-in answer, as Canada's carriers ask"),
  })
  .transform(({ es, fr, ...own }) => ({
    ...over(ENGLISH, own),
    // The tenant's own text has its name and its phone number, which a built-in one lacks.
    es: over(over(SPANISH, own), es),
    fr: over(FRENCH, fr),
  }));

function over(usual: Answers, given: z.output<typeof answers> = {}): Answers {
  return {
    stop: given.stop ?? usual.stop,
    start: given.start ?? usual.start,
    help: given.help ?? usual.help,
  };
}
