import type { VNode } from "preact";
import { limitsOf, objectsIn, type Schema, typeName } from "./schema.ts";

/** Text in which backticks mark code. */
export function Prose({ text }: { text: string }): VNode {
  return (
    <p class="muted">
      {text.split("`").map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
    </p>
  );
}

export function FieldRow(props: {
  name: string;
  schema: Schema;
  isRequired: boolean;
  place?: string;
}): VNode {
  const { name, schema, isRequired, place } = props;
  const notes = [schema.description, ...limitsOf(schema)].filter(Boolean).join(". ");
  return (
    <li>
      <div class="actions">
        <code class="name">{name}</code>
        <span class="muted small">{place ? `${typeName(schema)}, in the ${place}` : typeName(schema)}</span>
        {isRequired && <span class="required small">required</span>}
      </div>
      {notes && <Prose text={`${notes}.`} />}
      {objectsIn(schema).length > 0 && (
        <details>
          <summary>Fields</summary>
          <Fields schema={schema} />
        </details>
      )}
    </li>
  );
}

export function Fields({
  schema,
  marksRequired = false,
}: {
  schema: Schema;
  marksRequired?: boolean;
}): VNode {
  return (
    <>
      {objectsIn(schema).map(({ properties = {}, required = [] }, index) => (
        <ul key={index} class="fields">
          {Object.entries(properties).map(([name, field]) => (
            <FieldRow
              key={name}
              name={name}
              schema={field}
              isRequired={marksRequired && required.includes(name)}
            />
          ))}
        </ul>
      ))}
    </>
  );
}
