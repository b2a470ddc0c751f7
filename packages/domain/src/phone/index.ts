export { isRegion, type ParsedPhone, type Phone, parsePhone } from "./parse-phone.ts";
export { areaCode, isTollFree, numberPrefix } from "./parts.ts";
