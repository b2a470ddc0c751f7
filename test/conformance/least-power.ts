import { mentions, newKey, prepareAll, readAll, untilQuiet } from "./world.ts";

const SCOPES = ["send", "read", "admin"];
/** These make or change the caller's own thing of that name. */
const isOwnToAll = ({ method, path }) =>
  !path.includes("{") || method === "PUT" || path.startsWith("/v1/contacts/");
/** The others move with the clock. A change to a sender shows in the actions. */
const isSteady = ({ path }) => !/overview|stats|tenants|senders/.test(path);

/** On every route, a key that lacks the scope, a test key and another tenant learn nothing and change nothing. */
export async function leastPower(scene) {
  const { tenant, bystander, person, things } = scene;
  const requests = await prepareAll(scene);
  const lacking = {};
  for (const scope of SCOPES)
    lacking[scope] = await newKey(scene, `no-${scope}`, { scopes: SCOPES.filter((each) => each !== scope) });
  const tester = await newKey(scene, "tester", { mode: "test", scopes: SCOPES });
  await untilQuiet(scene);
  const before = await readAll(scene, isSteady);

  const broken = [];
  // A test key needs the names of templates and lists, to use them.
  const ids = Object.values(things).filter((id) => /^[a-z]{3}_/.test(id));
  for (const request of requests) {
    const { id = "", operationId, scope, test_key, sendAs } = request;
    async function expect(who, caller, isRight) {
      const { status, text } = await sendAs(caller);
      const unasked = id ? text.replaceAll(id, "") : text;
      if (!isRight(status)) broken.push(`${operationId} answers ${who} with ${status}`);
      if (mentions(person, unasked) || ids.some((each) => unasked.includes(each)))
        broken.push(`${operationId} shows live data to ${who}`);
    }
    await expect("no key", tenant.using("key_unknown"), (status) => status === 401);
    if (scope !== "any") await expect(`a key without ${scope}`, lacking[scope], (status) => status === 403);
    await expect("a test key", tester, (status) => (test_key === "refused" ? status === 403 : status < 500));
    await expect("another tenant", bystander, (status) =>
      isOwnToAll(request) ? status < 500 : status === 404,
    );
  }

  const after = await readAll(scene, isSteady);
  const changed = after.filter(({ status, text }, index) => status !== 200 || text !== before[index].text);
  return [...broken, ...changed.map(({ operationId, status }) => `${operationId} has changed (${status})`)];
}
