import { expect, it } from "vitest";
import { renderTemplate, templateVariables } from "./index.ts";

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
