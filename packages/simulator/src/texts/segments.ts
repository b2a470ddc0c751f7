const GSM_BASIC = /[\n\r -_a-z£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà]/;
const GSM_ESCAPED = /[\f^{}\\[~\]|€]/;
const GSM_TEXT = new RegExp(`^(?:${GSM_BASIC.source}|${GSM_ESCAPED.source})*$`);

/** Counted apart from Textrail's own code, so that each checks the other. */
export function measure(body: string): { encoding: "gsm7" | "ucs2"; segments: number } {
  if (GSM_TEXT.test(body)) {
    if (body.length <= 80) return { encoding: "gsm7", segments: 1 };
    const sizes = Array.from(body, (character) => (GSM_ESCAPED.test(character) ? 2 : 1));
    return { encoding: "gsm7", segments: pack(sizes, 160, 153) };
  }
  const sizes = Array.from(body, (character) => character.length);
  return { encoding: "ucs2", segments: pack(sizes, 70, 67) };
}

/** A character never straddles two segments. */
function pack(sizes: readonly number[], alone: number, joined: number): number {
  if (sizes.reduce((sum, size) => sum + size, 0) <= alone) return 1;
  let segments = 1;
  let used = 0;
  for (const size of sizes) {
    if (used + size > joined) {
      segments++;
      used = 0;
    }
    used += size;
  }
  return segments;
}
