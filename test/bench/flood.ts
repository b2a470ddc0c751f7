// Sends on 64 connections, as fast as it is answered, until it is killed or a minute has passed.
import { caller } from "./load.ts";

const [url, key, ...statuses] = process.argv.slice(2);
const api = caller({ url, key }, statuses.map(Number));
const endsAt = performance.now() + 60_000;
let sent = 0;

async function connection() {
  while (performance.now() < endsAt) {
    await api.send();
    if (++sent === 500) process.send("under way");
  }
}
await Promise.all(Array.from({ length: 64 }, connection));
process.exit();
