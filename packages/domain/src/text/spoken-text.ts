/** A run of letters and digits, with whatever makes it an amount, a time or a date. */
const TOKEN = /[$€£¥]?[\p{L}\d]+(?:[-.,:/]\d+)*(?:%| ?[€£])?/gu;
const DIGIT_CODE = /^(?:[A-Z]{1,3}-)?(?:\d{4,}|\d{3,}(?:-\d{3,})+)$/;
const MIXED_CODE = /^(?=.*\d)(?=.*[A-Z])(?!\d+(?:AM|PM|ST|ND|RD|TH|[KMGT]B)$)[A-Z\d]{5,12}$/;
const SPACED_CODE = /(?<![\d$€£¥.,] ?)\b(\d{3}) (\d{3})\b(?! ?[\d€£$%])/g;
const YEAR = /^(?:19|20)\d\d$/;
const BEFORE_YEAR =
  /\b(?:jan|feb|mar|apr|may|june?|july?|aug|sept?|oct|nov|dec)(?:uary|ruary|ch|il|ust|[eo]?m?ber)?\.?(?: \d\d?(?:st|nd|rd|th)?)?,? $/i;

/**
 * The text for a voice call. Speech engines read 482913 as one large number, so codes are spelt out, with
 * commas for pauses. Amounts, times and dates are left for the engine.
 */
export function spokenText(body: string): string {
  return body.replace(SPACED_CODE, "$1$2").replace(TOKEN, (token: string, at: number, text: string) => {
    if (!DIGIT_CODE.test(token) && !MIXED_CODE.test(token)) return token;
    if (YEAR.test(token) && BEFORE_YEAR.test(text.slice(Math.max(0, at - 20), at))) return token;
    return [...token.replaceAll("-", "")].join(", ");
  });
}
