/** A file and its fields as a multipart form. A value that is not text travels as JSON. */
export function formOf(file: Blob, fields: object = {}): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) form.set(name, typeof value === "string" ? value : JSON.stringify(value));
  }
  form.set("file", file, "upload");
  return form;
}
