import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

const MAX_BODY_BYTES = 1024 * 1024;

export interface Request {
  readonly method: string;
  readonly path: string;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

export interface Response {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export type Reply = Response | "hang" | "reset";
export type Handler = (request: Request) => Reply | Promise<Reply>;

const JSON_HEADERS = { "content-type": "application/json" };

export function json(status: number, value: unknown): Response {
  return { status, headers: JSON_HEADERS, body: JSON.stringify(value) };
}

/** A pattern for "METHOD /path", and what answers it given the pattern's groups. */
export type Route<Context> = readonly [
  RegExp,
  (context: Context, ...groups: string[]) => Reply | Promise<Reply>,
];

export function dispatch<Context extends { readonly request: Request }>(
  routes: readonly Route<Context>[],
  context: Context,
): Reply | Promise<Reply> | undefined {
  const line = `${context.request.method} ${context.request.path}`;
  for (const [pattern, handle] of routes) {
    const match = pattern.exec(line);
    if (match) return handle(context, ...match.slice(1).map(decodeURIComponent));
  }
  return undefined;
}

export function isWebUrl(value: unknown): value is string {
  return typeof value === "string" && /^https?:\/\/[^/_?#]+([/?#]|$)/.test(value) && URL.canParse(value);
}

export interface Listener {
  readonly url: string;
  /** Cuts open connections and refuses new ones. */
  close(): Promise<void>;
  /** Listens again, on the same port. */
  reopen(): Promise<void>;
}

export async function listen(host: string, port: number, handler: Handler): Promise<Listener> {
  const server = createServer({ keepAliveTimeout: 60_000 }, (incoming, outgoing) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    incoming.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes <= MAX_BODY_BYTES) chunks.push(chunk);
    });
    incoming.on("end", async () => {
      if (bytes <= MAX_BODY_BYTES) write(outgoing, await answer(handler, incoming, Buffer.concat(chunks)));
      else write(outgoing, json(413, { message: `The body is over ${MAX_BODY_BYTES} bytes.` }));
    });
  });
  const open = async (at: number): Promise<void> => {
    if (!server.listening) await once(server.listen({ host, port: at, backlog: 4096 }), "listening");
  };
  await open(port);
  const bound = (server.address() as AddressInfo).port;
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${bound}`,
    reopen: () => open(bound),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

async function answer(handler: Handler, incoming: IncomingMessage, body: Buffer): Promise<Reply> {
  const { method = "GET", url = "/", headers } = incoming;
  const path = url.split("?", 1)[0] ?? url;
  try {
    const query = new URLSearchParams(url.slice(path.length));
    return await handler({ method, path, query, headers, body: body.toString() });
  } catch (error) {
    const isMalformed = error instanceof URIError || error instanceof SyntaxError;
    return json(isMalformed ? 400 : 500, { message: String(error) });
  }
}

function write(outgoing: ServerResponse, reply: Reply): void {
  if (reply === "hang") return;
  if (reply === "reset") {
    outgoing.socket?.resetAndDestroy();
    return;
  }
  outgoing.writeHead(reply.status, { ...reply.headers, "content-length": Buffer.byteLength(reply.body) });
  outgoing.end(reply.body);
}
