import type { Language } from "../language.ts";

/** The endings of a verb that asks: to tú, usted, ustedes and vosotros, and the infinitive. */
const AR = "{a|e|es|en|ad|eis|ar|aran|asen|arais}";
const IR = "{e|a|as|an|id|ais|ir|ieran|iesen}";
const ME = "{me|nos|le}";

const SEND = `{mand|envi}${AR}`;
const TEXT = `{contact|texte|avis|notific}${AR}`;
const WRITE = `escrib${IR}`;
const PESTER = `{molest|spame|fastidi|acos|ching|friegu|freg|huev|hinch}${AR}`;
const INSIST = `{jod|insist}${IR}`;
const REMOVE = `{borr|elimin|quit|sac|saqu|retir|olvid}${AR}`;

export const SPANISH: Language = {
  code: "es",
  keywords: {
    stop: "desuscribir{|me}, darme de baja, {baja|alto|stop} {ya|sms}",
    cancel:
      "alto, baja, parar, pare, paren, cancelar, detener, salir, no mas {por favor|porfa|gracias}, {por favor|porfa|ya} no mas, nunca mas, eliminar, borrar",
    start: "alta, comenzar, iniciar, empezar, reanudar, suscribir{|me}",
    help: "ayuda",
    yes: "",
  },
  courtesy: "por favor, porfavor, porfa, xfa, gracias, ya, hola",
  words: {
    stop: `stop, dej${AR}{|me} {de|d}{| estar| andar| seguir}, par{e|en|ad|ar|es|a de|a ya|a con|ale|enle}, basta {de|ya de|con}, det{en|ener|enga|engan}, ces{e|en|ar}, cort{ala|enla|ela|en|ar}, desactiv${AR},
      abst{enerse|enganse|engase|engan|enga}, ahorr{ense|ese|ate}, evit{e|en|ar}, {alto|fin} a{|l}, ya {estuvo|fue|chole} {|bueno|suave} {con|de}, suficiente{|s} {con|de}, ya vale {de|con}`,
    "cancel these": `{cancel|anul}${AR} {|mi|la|esta} {suscripcion|subscripcion}`,
    cancel: `{cancel|anul|suspend|termin|bloque}${AR}, suspend{a|an|er}, alto, baja, basta`,
    remove: `${REMOVE}, olvid{ate|ese|ense}, remov{er|ed}, remuev{e|a|an}, exclu{ir|ye|ya|yan}, {de|den|dar|da} de baja`,
    "remove me": `${REMOVE}{me|nos}, {remuev|excluy}{e|a|an}me, removerme, olvid{ate|ese|ense} de mi que, me ${REMOVE}, me {sacan|quitan|borran|eliminan|sacas|quitas|borras}`,
    "remove it": `${REMOVE}lo`,
    take: "salir{|me}",
    "from these": "de {estos|esos}",
    from: "de {la|las|su|sus|tu|tus|vuestra|vuestras|esta|esa|este|toda|todas|cualquier}, del, de aqui, de ahi, de aca",
    leave: `{|en|a} {la|su} lista {de no contactar|de no llamar|negra|robinson|de exclusion}, baja de{|l} {|los} {sms|mensajes|servicio de mensajes}, {dar|de|den|da|dad|dan}{me|nos} {de|d} baja, me {dan|den|de|da|das|dais|deis|doy|pueden dar|puede dar|quiero dar} de baja, {quiero|solicito|pido|deseo|tramiten} {la|mi} baja,
      {de|des}{suscrib|subscrib|inscrib}{ir|irme|ame|anme|eme}, {cancel|anul}${AR} {mi|la} {suscripcion|subscripcion} {a|de} {|los|sus|estos} {mensajes|sms},
      dej${AR}{me|nos} {en paz|tranquilo|tranquila|tranquilos}, me dej${AR} en paz, {retiro|revoco} {mi|el|la} {consentimiento|permiso|autorizacion},
      {sea|es} {el|su} ultimo {mensaje|sms|texto}, sea la ultima vez, no quiero saber {nada|mas}, me opongo a recibir`,
    not: "no, nunca, jamas, ni, tampoco, prohibo",
    "not more":
      "ya no, nomas, no {vuelva|vuelvan|vuelvas|volvais|volver|siga|sigan|sigas|sigais} {|a}, no me {vuelva|vuelvan|vuelvas|volvais|siga|sigan|sigas} {|a}",
    unable: "no {puedo|podre|podemos}",
    needless: "no {hace falta|es necesario}, no {tiene|tienen|tienes} que",
    "not want":
      "{no|nunca} {|les|le} di {|mi} {permiso|autorizacion}, no {tienen|tiene} {|mi} {permiso|autorizacion}, no me interesa{|n} {recibir|sus|los|estos|mas}, no tengo interes en",
    none: "nada de, cero",
    more: "mas, otra vez, de nuevo, otro, nunca mas, definitivamente, para siempre",
    back: "de vuelta, de regreso",
    answer: "{contest|llam}{ar|e|en|es}, respond{er|a|an|as}, leer",
    want: `hace falta, quiero, qiero, quisiera, queremos, deseo, necesito, ocupo, prefiero, preferiria, autorizo, acepto, autorice, ruego, suplico, pido, pedi, exijo, solicito, dije, gustaria, agradeceria,
      puede{|n|s}, podria{|n|s}, podeis, podes, como {hago|le hago} para, como {puedo|hago}, favor de`,
    send: `${SEND}, mandando, enviando, envio{|s} de, llegue{|n}, est{e|en|es} {mandando|enviando}`,
    "send me": `${SEND}${ME}, {mand|envi}andome`,
    get: "recibir{|los}, recibiendo, saber, volver a {ver|recibir|saber}",
    text: `mensaj{e|ito}, recordatorio, notificacion, msj, msg, text{|o}, ${TEXT}, ${WRITE}, escriben`,
    "text me": `${TEXT}${ME}, ${WRITE}${ME}`,
    texts: `comunic{arse|uen|uense|ue|arte}, mensaj{es|itos}, mensaje${AR}, msjs, msgs, mjs, msm, sms, text{s|os}, notificaciones, avisos, alertas, recordatorios, publicidad, propaganda, promo{s|ciones}, ofertas, anuncios,
      spam, comunicaci{on|ones}, informacion, ${PESTER}, ${INSIST}, joder, {escribi|molest|contact|jodi|ching|freg}{endo|ando}, contactad{o|a}, llenar{|me} el {celular|telefono|movil}, dar {la lata|lata|la brasa}, romper {las bolas|las pelotas}`,
    "texts me": `${PESTER}${ME}, mensaje${AR}${ME}, ${INSIST}${ME}, {escribiendo|molestando}me`,
    these:
      "nada, ningun{o|a}, ni uno, cosas, estos, estas, esos, esas, wea{|s}, huevadas, vainas, tonterias, pendejadas, porquerias, basura, mierda{|s}, chingaderas, boludeces, mamadas",
    it: "esto, eso, este, ese",
    me: "conmigo, {ponganme|pongame|ponme|agreguenme|anotenme}, m, me, nos, le, a mi",
    number:
      "{|a|de} {mi|este|ese|el|su} {numero|num|nro|telefono|tel|celular|cel|movil|contacto|linea}, mis datos, mi {nombre|informacion}",
    list: "suscripcion, {sus|los} envios, campana{|s}, lista{|s|do}, base{|s} de datos, base, sistema, registros, contactos, fichero, difusion",
    tie: "cuenta, perfil, membresia, servicio, registro, inscripcion, boletin, consentimiento, permiso",
    thing: "cita, pedido, orden, reserva{|cion}, turno, entrega",
    you: "suyo, usted{|es}, uds, vosotros, ti, suyos, su parte",
    self: "yo, soy, estoy, tengo",
    some: `noche{|s}, madrugada, manana{|s}, fin{|es} de semana, lunes, martes, miercoles, jueves, viernes, sabado{|s}, domingo{|s}, dias, hoy, semana{|s}, mes, diario{|s}, todos los dias, al dia,
      hasta, por {ahora|el momento|un tiempo}, mientras, durante, salvo, excepto, a menos, tan {temprano|tarde}, repetidos, dos veces, a {esta|estas} hora{|s},
      encuesta{|s}, en ingles, {al|de|en el} trabajo, a mi {esposo|esposa|marido|mujer|hijo|hija|mama|papa|madre|padre}`,
    fewer: "tant{o|os|as}, tan seguido, menos",
    busy: "ahorita, {ahora mismo|en este momento}, conduciendo, manejando, al volante, en {|una} {reunion|junta|clase}, modo no molestar, no molestar al conducir",
    glad: "gracias por, me {encanta|encantan|gusta|gustan|sirven|ayudan}, {|son} {|muy} {utiles|buenos|practicos}",
    missing: "no me {llega|llegan|llego|llegaron}, no {recibi|recibo|he recibido|estoy recibiendo}",
    about: "sobre, acerca, para, antes, despues, cuando, si, entre, en, a las",
    keep: "si {quiero|me interesa|me interesan|me sirven|manden|mandenme}, {lo|los|las} demas, el resto, sig{a|an} {mandando|enviando|mandandome|enviandome}, {quiero|deseo} seguir, {esta|estan} bien, citas si, recordatorios si",
    only: "solo, solamente, unicamente, mejor, nada mas {los|las|el}",
    report:
      "sin querer, por error, por que, tal vez, quizas, voy a {tener que|terminar}, si sigue{|n}, no me {molesta|molestan|mandan|envian}",
    if: "si {un dia|algun dia|quiero|quisiera|desea|deseas|no desea|ya no desea}, {me|le} dijo",
    gripe: "suficiente, pausa{|r}, pausen",
    decline: "no gracias",
    doubt: `voy a bloquear, dejenme ya, ya dejenme, bajenme, que molest{o|os|ia}, ya no {trabajo|vivo} {ahi|alli|alla}, no conozco a {esa|ese|esta}, {dio|di} permiso,
      {mejor|prefiero|solo} {|por} {correo|email|whatsapp}, menos seguido, equivocado, persona equivocada, se {equivoc|confundi}{o|aron|eron}, {|ya} no me interesa, no estoy interesad{o|a},
      {no|nunca|jamas} {me suscribi|me inscribi|me registre|me apunte}, ya no soy, {|ya} no vive aqui, aqui no vive,  hart{o|a|os}, cansad{o|a} de, demasiad{os|as}, pesad{os|o}, ya estuvo, ya {fue|chole|vale}, denunci{a|ar|are|o}, profeco, abogado,
      bloquea{r|re|dos}, acoso, fallecio, murio, no soy, vayanse, vete, larguense, chinga tu, a la {verga|mierda|chingada}, hasta {aqui|nunca}, ultimo mensaje`,
    break:
      "y, pero, o, porque, xq, pq, pues, entonces, asi que, ya que, por {favor|fabor|fa}, porfa{|vor|s}, porfi{|s}, xfa{|vor}, plis, please, gracias, ok",
    the: "al, el, la, los, las, un, una, mi, mis",
    filler: `lo, a, de, d, con, que, q, su, sus, tu, tus, vuestros, todo{|s}, toda{|s}, ningun{|a|o}, cualquier, tipo, ya, se, ser, seguir, les, os, te,
      ahora, de una vez, inmediatamente, pinche{|s}, put{o|os|a}, maldit{o|os|a}, hola, buenas, oye, oiga{|n}, che, parce, wey, po, senores, muchas`,
    other:
      "{estoy|esta|estar|estuve|sigo} de baja, dej{e|ar} de {fumar|tomar}, {planta|parte|presion|temporada} baja, {azucar|volumen|precio} alto, {mi|el|su} numero de {pedido|orden|cuenta|guia|poliza}, baja {medica|por}, me basta, {por|recibi} {el|su} {mensaje|aviso}, {el|edificio|muy|mas} alto, lista de espera, esta lista, estoy lista",
  },
  oftenMistyped: { texts: "mensajes, notificaciones, publicidad, recordatorios" },
  footer: {
    reply:
      "(?:respond(?:e|a|er|iendo)|envi(?:a|e|ar|ando)|mand(?:a|e|ar)|contest(?:a|e)|escrib(?:e|a)|textea)(?: con)?(?: la palabra)?",
    inOrderTo: "para|si",
    purpose:
      "cancelar|salir|dar[a-z]* de baja|dejar|no|ya no|baja|detener|parar|de?s?[a-z]*scribir[a-z]*|desea[a-z]*|quiere[a-z]*",
  },
  reactions: "{|no} le gust{o|a}, le encant{o|a}, destaco, se rio, reacciono, enfatizo, cuestiono",
  soundAlikes: [
    [/v/g, "b"],
    [/z|c(?=[ei])/g, "s"],
    [/qu|c(?!h)|q/g, "k"],
    [/g(?=[ei])/g, "j"],
    [/(?<!c)h/g, ""],
  ],
  negatesAfterVerb: false,
};
