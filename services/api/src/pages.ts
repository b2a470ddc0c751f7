import { hash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { notFound } from "@textrail/runtime";
import type { FastifyInstance, FastifyReply } from "fastify";

/** The build puts the console's files beside the bundle. */
const FOLDER = new URL("console/", import.meta.url);
const FILE_NAME = /^[\w-]+\.\w+$/;

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

const POLICY = [
  "default-src 'none'",
  ...["script", "style", "font", "img", "connect"].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

/** RapiDoc writes style attributes, and has its icons inline. The rules for scripts and requests are the same. */
const REFERENCE_POLICY = POLICY.replace("style-src", "$& 'unsafe-inline'").replace("img-src", "$& data:");

/** Serves `/console` and `/docs`. They hold no data, so they need no key. */
export function servePages(app: FastifyInstance): void {
  for (const page of ["console", "docs"]) {
    app.get(`/${page}`, (_request, reply) => sendFile(reply, `${page}.html`));
    // Addresses are relative throughout, so that the pages work behind a proxy's path prefix.
    app.get(`/${page}/`, (_request, reply) => reply.redirect(`../${page}`));
  }
  app.get<{ Params: { name: string } }>("/console/:name", ({ params }, reply) =>
    sendFile(reply, params.name),
  );
}

async function sendFile(reply: FastifyReply, name: string): Promise<FastifyReply> {
  const type = FILE_NAME.test(name) ? TYPES[extname(name)] : undefined;
  const content = type && (await readFile(new URL(name, FOLDER)).catch(() => undefined));
  if (!type || !content) throw notFound("file");
  const etag = `"${hash("sha1", content, "base64url")}"`;
  reply.headers({
    etag,
    "cache-control": "no-cache",
    "content-security-policy": name === "docs.html" ? REFERENCE_POLICY : POLICY,
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
  });
  return reply.request.headers["if-none-match"] === etag
    ? reply.code(304).send()
    : reply.type(type).send(content);
}
