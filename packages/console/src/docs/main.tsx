import { Fragment, render, type VNode } from "preact";
import { applyTheme } from "../lib/theme.ts";
import { Brand } from "../ui/layout.tsx";
import { Callout } from "../ui/signals.tsx";
import { FieldRow, Fields, Prose } from "./fields.tsx";
import { type Content, type OpenApi, type Operation, parseDocument, typeName } from "./schema.ts";

interface Route extends Operation {
  readonly method: string;
  readonly path: string;
}

const CONVENTIONS =
  "Send a key as `Authorization: Bearer <key>`. The operator key also names a tenant, in `Textrail-Tenant`. " +
  "Lists take `limit` and `cursor`, and answer `{ data, next_cursor }`. Times are RFC 3339.";

function Reference({ document: { info, paths, components } }: { document: OpenApi }): VNode {
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method, path })),
  );
  // What callers use comes before health checks and the providers' webhook.
  routes.sort(
    (first, second) => Number(second.path.startsWith("/v1")) - Number(first.path.startsWith("/v1")),
  );
  const groups = [...new Set(routes.flatMap(({ tags }) => tags))].map((tag) => ({
    tag,
    members: routes.filter(({ tags }) => tags.includes(tag)),
  }));
  return (
    <div class="reference">
      <nav aria-label="Routes">
        <Brand />
        {groups.map(({ tag, members }) => (
          <Fragment key={tag}>
            <h2>{tag}</h2>
            {members.map(({ operationId, method, path }) => (
              <a key={operationId} href={`#${operationId}`}>
                <span class={`method ${method}`}>{method}</span>
                {path.replace("/v1", "")}
              </a>
            ))}
          </Fragment>
        ))}
      </nav>
      <main>
        <header class="heading">
          <h1>{info.title} API</h1>
          <div class="actions">
            <a href="openapi.json">openapi.json</a>
            <a href="console">Console</a>
          </div>
        </header>
        <Prose text={`${info.description} ${CONVENTIONS}`} />
        <details>
          <summary>Every error is a problem document (RFC 9457)</summary>
          <Fields schema={components.schemas.Problem ?? {}} />
        </details>
        {groups.map(({ tag, members }) => (
          <Fragment key={tag}>
            <h2>{tag}</h2>
            {members.map((route) => (
              <RouteCard key={route.operationId} route={route} />
            ))}
          </Fragment>
        ))}
      </main>
    </div>
  );
}

function RouteCard({ route }: { route: Route }): VNode {
  const { operationId, summary, method, path, description, parameters = [], requestBody, responses } = route;
  return (
    <section class="card" id={operationId}>
      <h3>{summary}</h3>
      <code class="address">
        <span class={`method ${method}`}>{method}</span> {path}
      </code>
      {description && <Prose text={description} />}
      {parameters.length > 0 && (
        <details open>
          <summary>Parameters</summary>
          <ul class="fields">
            {parameters.map(({ name, schema, required, description: note, in: place }) => (
              <FieldRow
                key={name}
                name={name}
                schema={{ description: note, ...schema }}
                isRequired={required}
                place={place}
              />
            ))}
          </ul>
        </details>
      )}
      {requestBody && <Bodies title="Body" of={requestBody} isRequest />}
      {Object.entries(responses).map(
        ([status, response]) =>
          status !== "default" && <Bodies key={status} title={`Answer ${status}`} of={response} />,
      )}
    </section>
  );
}

function Bodies({
  title,
  of,
  isRequest = false,
}: {
  title: string;
  of: Content;
  isRequest?: boolean;
}): VNode {
  return (
    <>
      {Object.entries(of.content ?? {}).map(([type, { schema = {} }]) => (
        <details key={type} open={isRequest}>
          <summary>
            {title} <span class="muted small">{`${typeName(schema)}, as ${type}`}</span>
          </summary>
          <Fields schema={schema} marksRequired={isRequest} />
        </details>
      ))}
    </>
  );
}

applyTheme();
try {
  const response = await fetch("openapi.json");
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  render(<Reference document={parseDocument(await response.text())} />, document.body);
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
} catch (error) {
  render(
    <Callout tone="bad" title="The API's document could not be loaded.">
      {String(error)}
    </Callout>,
    document.body,
  );
}
