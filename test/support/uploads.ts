import { until } from "./until.ts";

/** A multipart form, in the order of `fields`. The one named `file` goes as a file. */
export function form(fields) {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (name === "file") data.append(name, new Blob([value]), "upload");
    else data.append(name, typeof value === "string" ? value : JSON.stringify(value));
  }
  return data;
}

export const postImport = (tenant, query, content, headers = {}) =>
  tenant.request("POST", `/v1/imports?${query}`, content, { "content-type": "text/csv", ...headers });

export const postCampaign = (tenant, fields, headers = {}) =>
  tenant.request("POST", "/v1/campaigns", form(fields), headers);

/** Waits until an import or a campaign passes the check: by default, until its file has been read. */
export function follow(tenant, { body }, check = (upload) => upload.finished_at, patience = {}) {
  if (!body.id) throw new Error(`The upload was refused: ${JSON.stringify(body)}`);
  return until(async () => {
    const upload = await tenant.get(`/v1/${body.id.startsWith("imp") ? "imports" : "campaigns"}/${body.id}`);
    if (check(upload)) return upload;
    throw new Error(`Waited for ${check}, and the upload is ${JSON.stringify(upload)}`);
  }, patience);
}

export const imported = async (tenant, query, content) =>
  follow(tenant, await postImport(tenant, query, content));

/** A file of `count` rows, each with another number of the area code. */
export function manyRows(header, count, areaCode, row = (phone) => phone) {
  const rows = Array.from({ length: count }, (_, index) => row(`+1${areaCode}${3_000_000 + index}`, index));
  return [header, ...rows].join("\n");
}
