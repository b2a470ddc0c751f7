// postgres.js has no hook for a new connection, and PgBouncer refuses settings among the start-up parameters.
// So we give it an `open` of our own, built on these two of its modules. This file holds all that we know of them,
// and test/e2e/hosting.test.ts fails if another version changes that.
import type { Socket } from "node:net";
// @ts-expect-error It has no types.
import { Errors } from "../../node_modules/postgres/src/errors.js";
// @ts-expect-error It has no types.
import * as protocol from "../../node_modules/postgres/src/protocol.js";
// @ts-expect-error It has no types.
import { open } from "../../node_modules/postgres/src/startup.js";
import type { Tls } from "./tls.ts";

export interface DriverOptions {
  readonly host: readonly string[];
  readonly port: readonly number[];
  /** Of a Unix socket. */
  readonly path: string | false;
  readonly ssl: Tls;
  readonly connect_timeout: number;
  readonly socket?: () => Promise<Socket>;
}

/** A connection that has logged in, and that no pool has yet. */
export interface Login {
  readonly socket: {
    readonly raw: Socket;
    ondata: (bytes: Buffer) => void;
    onclose: () => void;
    write(bytes: Buffer): void;
    end(bytes: Buffer): void;
  };
  readonly backend: { readonly pid: number };
}

export const logIn: (options: DriverOptions, signal: unknown) => Promise<Login> = open;

export function logOut({ socket }: Login): void {
  socket.end(protocol.Terminate());
}

const [ROW, ERROR, READY] = ["D", "E", "Z"].map((letter) => letter.charCodeAt(0));
/** A row's type, length and count of columns, and then the length of its first. */
const VALUE_OFFSET = 11;

/** Runs a query whose last row is one JSON value. A connection that fails it is closed. */
export function ask<Answer>({ socket }: Login, query: string, timeoutMs: number): Promise<Answer> {
  const { ondata, onclose } = socket;
  let timer: NodeJS.Timeout;
  return new Promise<Answer>((resolve, reject) => {
    const fail = (error: Error): void => {
      reject(error);
      socket.raw.destroy();
    };
    let value = "null";
    const read = (type: number, bytes: Buffer, start: number, end: number): void => {
      if (type === ROW) value = bytes.toString("utf8", start + VALUE_OFFSET, end);
      else if (type === ERROR) fail(Errors.postgres(protocol.error(bytes, start, end)));
      else if (type === READY) resolve(JSON.parse(value));
    };
    const frames = protocol.Frames(read, false, fail);
    timer = setTimeout(() => fail(coded("CONNECT_TIMEOUT", "The server did not answer in time")), timeoutMs);
    socket.onclose = () => fail(coded("CONNECTION_CLOSED", "The server closed the connection"));
    socket.ondata = (bytes) => frames.push(Buffer.from(bytes));
    socket.write(protocol.Query(query));
  }).finally(() => {
    clearTimeout(timer);
    Object.assign(socket, { ondata, onclose });
  });
}

export function coded(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

/** Lets go of the values of a statement that has ended. */
export function forgetParameters(statement: object): void {
  Object.assign(statement, { args: [], built: null, wire: undefined });
}
