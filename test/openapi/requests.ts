import { fitting, junk, spoiled } from "./values.ts";

const BOUNDARY = "textrail-test";
const ODD_TYPES = ["", "text/plain", "application/json; charset=utf-16", "multipart/form-data", "a/b/c", ";"];
const ODD_HEADERS = [
  "authorization",
  "textrail-tenant",
  "idempotency-key",
  "accept",
  "content-encoding",
  "traceparent",
];
const FAULTS = ["path", "query", "header", "body", "bytes", "type"];

const asText = (value) => (typeof value === "string" ? value : JSON.stringify(value));
const escaped = (value) => encodeURIComponent(asText(value).toWellFormed());
const entriesOf = (value) =>
  Object.entries(Object(value))
    .filter(([, each]) => each !== undefined)
    .slice(0, 60);

/** A request that fits the operation, but for this many faults. */
export function generateRequest(operation, faultCount, roll, known) {
  const wanted = FAULTS.filter(
    (fault) => fault === "query" || fault === "header" || appliesTo(fault, operation),
  );
  const faults = Array.from({ length: faultCount }, () => roll.pick(wanted));
  const valuesIn = (place) =>
    operation.parameters
      .filter((each) => each.in === place && (each.required || roll.oneIn(4)))
      .map(({ name, schema }) => [name, fitting(schema, name, roll, known)]);

  const path = valuesIn("path").reduce(
    (filled, [name, value]) =>
      filled.replace(`{${name}}`, () => (faults.includes("path") ? oddInUrl(roll) : escaped(value))),
    operation.path,
  );
  const query = valuesIn("query").map(([name, value]) => `${name}=${escaped(value)}`);
  if (faults.includes("query")) {
    const names = operation.parameters.filter((each) => each.in === "query").map(({ name }) => name);
    query.push(`${roll.pick([...names, oddInUrl(roll)])}=${oddInUrl(roll)}`);
  }
  const { type, body } = generateBody(operation, faults, roll, known);
  const headers = [...valuesIn("header"), ...(type === undefined ? [] : [["content-type", type]])];
  if (faults.includes("header")) {
    const names = operation.parameters.filter((each) => each.in === "header").map(({ name }) => name);
    headers.push([roll.pick([...names, ...ODD_HEADERS]), junk(roll)]);
  }
  return {
    method: operation.method,
    path: query.length > 0 ? `${path}?${query.join("&")}` : path,
    headers: Object.fromEntries(headers.map(([name, value]) => [name, headerBytes(value)])),
    body,
  };
}

function appliesTo(fault, { path, method }) {
  // A damaged URL could name a host that is not ours.
  if (fault === "bytes" && path.startsWith("/v1/webhooks/")) return false;
  return fault === "path" ? path.includes("{") : method !== "GET";
}

/** Escaped, or as near to raw as HTTP allows. */
function oddInUrl(roll) {
  const value = junk(roll);
  return roll.oneIn(4) ? asText(value).replace(/[^!-~]|[#?/]/g, "%") : escaped(value);
}

function headerBytes(value) {
  return Buffer.from(asText(value).replace(/\p{Cc}/gu, "")).toString("latin1");
}

function generateBody({ requestBody }, faults, roll, known) {
  const [type, { schema }] = requestBody
    ? roll.pick(Object.entries(requestBody.content))
    : ["application/json", {}];
  if (!schema && !faults.includes("body")) return {};
  const value = schema && fitting(schema, "", roll, known);
  const bytes = Buffer.from(encode(type, faults.includes("body") ? spoiled(value, roll) : value));
  const fullType = type === "multipart/form-data" ? `${type}; boundary=${BOUNDARY}` : type;
  return {
    type: faults.includes("type") ? roll.pick(ODD_TYPES) : fullType,
    body: faults.includes("bytes") ? damaged(bytes, roll) : bytes,
  };
}

function encode(type, value) {
  if (type === "application/json") return JSON.stringify(value);
  if (type === "application/x-www-form-urlencoded")
    return entriesOf(value)
      .map((pair) => pair.map(escaped).join("="))
      .join("&");
  if (type !== "multipart/form-data") return asText(value);
  const parts = entriesOf(value).map(([name, field]) => {
    const fileName = name === "file" ? '; filename="list.csv"' : "";
    return `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"${fileName}\r\n\r\n${asText(field)}\r\n`;
  });
  return `${parts.join("")}--${BOUNDARY}--\r\n`;
}

function damaged(bytes, roll) {
  const at = roll.below(bytes.length + 1);
  const rest = roll.oneIn(2)
    ? []
    : [Buffer.of(roll.pick([0, 0x22, 0xff, roll.below(256)])), bytes.subarray(at + 1)];
  return Buffer.concat([bytes.subarray(0, at), ...rest]);
}
