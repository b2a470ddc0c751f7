import fc from "fast-check";
import { expect, it } from "vitest";
import { braceFault, renderTemplate, templateVariables } from "./template.ts";

it("fills names with spaces in and around them", () => {
  expect(
    renderTemplate("Hi {{ First name }}{{x}}, {{{n}}} {{ }} {n}", { "First name": "Zoë", x: "", n: "1" }),
  ).toEqual({
    ok: true,
    body: "Hi Zoë, {1} {{ }} {n}",
  });
});

it("keeps values as text", () => {
  expect(renderTemplate("{{a}} {{b}}", { a: "{{b}}", b: "$& $1" })).toEqual({
    ok: true,
    body: "{{b}} $& $1",
  });
});

it("names each missing variable once, inherited ones too", () => {
  expect(renderTemplate("{{a}} {{constructor}} {{ a }} {{__proto__}}", {})).toEqual({
    ok: false,
    missing: ["a", "constructor", "__proto__"],
  });
});

it("lists the variables", () => {
  expect(templateVariables("{{b}} {{ a b }} {{b }} {{open")).toEqual(["b", "a b"]);
});

it("any values go into any template exactly as they are", () => {
  const part = fc.record({
    text: fc.string().filter((text) => !/[{}]/.test(text)),
    value: fc.oneof(fc.string(), fc.constantFrom("{{v0}}", "$&")),
  });
  const property = fc.property(fc.array(part), (parts) => {
    const template = parts.map(({ text }, index) => `${text}{{ v${index} }}`).join("");
    const variables = Object.fromEntries(parts.map(({ value }, index) => [`v${index}`, value]));
    expect(renderTemplate(template, variables)).toEqual({
      ok: true,
      body: parts.map(({ text, value }) => text + value).join(""),
    });
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

it.each([
  ["Hi {{name}, Rx {rx}} is ready", 'character 4, in "{{name}"'],
  ["Hi {{name}}, Rx {rx}} is ready", 'character 17, in "{rx}}"'],
  ["😎 { {name}}", 'character 5, in "{name}}"'],
  ["Hi name}}", 'character 4, in "name}}"'],
  ["Hi {{name} }", 'character 4, in "{{name}"'],
  ["Hi {{first name", 'character 4, in "{{first"'],
  ["Hi {{}}", 'character 4, in "{{}"'],
])("%s has broken braces at %s", (template, where) => {
  expect(braceFault(template)).toContain(where);
});

it.each(["{{a}}{{ b c }}", "{{{n}}}", "Reply {1} or {2} :}", '{"a": {"b": 1}}', '{"a": {"b": {{n}}}}'])(
  "%s is sound",
  (template) => expect(braceFault(template)).toBeNull(),
);

it("a template is sound until any one brace of a placeholder is lost", () => {
  const words = fc.array(fc.constantFrom("Hi", "é", "{{name}}", "{{ a.b }}", "{{first name}}", "{1}", "😎"));
  const property = fc.property(
    words,
    words,
    fc.constantFrom("{x}}", "{{x}", "{{ x }", "{x }}"),
    (a, b, broken) => {
      expect(braceFault([...a, "{{x}}", ...b].join(" "))).toBeNull();
      expect(braceFault([...a, broken, ...b].join(" "))).not.toBeNull();
    },
  );
  fc.assert(property, { seed: 6, numRuns: 300 });
});
