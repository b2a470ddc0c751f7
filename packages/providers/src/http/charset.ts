/** GSM 03.38 by septet, and the characters that follow its escape. */
const GSM =
  "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
const GSM_ESCAPE = 0x1b;
const GSM_EXTENSION = new Map(
  [..."\n\x14()/<=>@e"].map((code, at) => [code.charCodeAt(0), "\f^{}\\[~]|€"[at]]),
);

/** No name that a gateway would give: those who write "gsm" have mostly converted the text. */
const SEPTETS = "GSM 03.38 septets";

/** SMPP's `data_coding`. The numbers that are left out stand for ASCII or for bytes that are no text. */
const DATA_CODINGS: Readonly<Record<number, string>> = {
  0: SEPTETS,
  3: "iso-8859-1",
  5: "shift_jis",
  6: "iso-8859-5",
  7: "iso-8859-8",
  8: "utf-16be",
  10: "iso-2022-jp",
  13: "euc-jp",
  14: "euc-kr",
};

/** Control characters, and ASCII with the signs that GSM's accented letters and Chinese in UTF-16 turn into. */
const LIKE_RAW_BYTES = /^\p{Cc}|(?![\r\n])\p{Cc}|^(?=\p{ASCII}*$).*[\\`{|}~]/su;

/** In the charset that is named, where it is one; otherwise as UTF-8 or, failing that, Latin-1. */
export function decode(bytes: Buffer, charset = ""): string {
  const label = labelOf(charset, bytes);
  const text = label === SEPTETS ? fromGsm(bytes) : decodeAs(label, bytes);
  return text ?? decodeAs("utf-8", bytes) ?? bytes.toString("latin1");
}

function labelOf(charset: string, bytes: Buffer): string {
  // Jasmin passes on the PDU's own byte.
  if (/^[\p{Cc}ð-ó]$/u.test(charset)) return labelOfCoding(charset.charCodeAt(0));
  const name = charset.trim();
  // Some gateways report the number that the text came with, though they have converted it to UTF-8.
  if (/^(?:\d+|0x[\da-f]+)$/i.test(name) && Number(name) <= 0xff)
    return LIKE_RAW_BYTES.test(decodeAs("utf-8", bytes) ?? "\0") ? labelOfCoding(Number(name)) : "utf-8";
  // In SMS these are big-endian, though the web takes them for little-endian.
  return /^(?:ucs-?2(?:be)?|utf-?16)$/i.test(name) ? "utf-16be" : name || "utf-8";
}

/** 0x1_ and 0xF_ add a message class, as for a flash text, to an alphabet. */
function labelOfCoding(coding: number): string {
  const hasClass = coding >> 4 === 0x1 || coding >> 4 === 0xf;
  return DATA_CODINGS[hasClass ? coding & 0x0c : coding] ?? "utf-8";
}

function decodeAs(label: string, bytes: Buffer): string | undefined {
  try {
    return new TextDecoder(label, { fatal: /^utf-?8$/i.test(label) }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** One septet to a byte. A higher byte shows that the SMSC's default alphabet is another. */
function fromGsm(bytes: Buffer): string | undefined {
  if (bytes.some((byte) => byte >= GSM.length)) return undefined;
  return Array.from(bytes, (byte, at) => {
    if (byte === GSM_ESCAPE) return "";
    return (bytes[at - 1] === GSM_ESCAPE && GSM_EXTENSION.get(byte)) || GSM[byte];
  }).join("");
}
