import { type CountryCode, getExampleNumber } from "libphonenumber-js/max";
import examples from "libphonenumber-js/mobile/examples";

/** One of a hundred numbers that look like a country's mobile ones. They may be in use, so nothing may be sent to them. */
export function exampleNumber(country: string, index: number): string {
  const example = getExampleNumber(country as CountryCode, examples)?.number ?? "+12015550123";
  return example.slice(0, -2) + String(index).padStart(2, "0");
}
