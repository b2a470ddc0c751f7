export { isRegion, type ParsedPhone, type Phone, parsePhone } from "./parse-phone.ts";
export { areaCode, numberPrefix } from "./parts.ts";
