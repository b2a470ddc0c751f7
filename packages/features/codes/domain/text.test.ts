import { NOW, policy } from "@textrail/domain/fixtures";
import { expect, it } from "vitest";
import { draftCode } from "./text.ts";

function contentOf(body, domain, channel = "sms") {
  const tenant = policy({
    templates: { login: { body, version: 3 } },
    verifications: { domain, locale: "en" },
    fallback: { default: [], voice: {} },
  });
  const request = { to: "+14155550125", channel, template: "login" };
  return draftCode(request, { code: "058171", expiresAt: NOW + 1 }, tenant, NOW).content;
}

it.each([
  ["Use {{code}}", "Use 058171\n\n@acme.example #058171"],
  ["Use {{code}}\n", "Use 058171\n\n@acme.example #058171"],
  ["Use {{code}}\n@acme.example #{{code}}", "Use 058171\n@acme.example #058171"],
  ["Use {{code}}\n\n@id.acme.example #{{ code }}\n", "Use 058171\n\n@id.acme.example #058171"],
  ["Use {{code}}\n@acme.example #{{code}} @pay.example", "Use 058171\n@acme.example #058171 @pay.example"],
  ["Use {{code}}\n@acme.example #{{code}}\nTell nobody", "Use 058171\nTell nobody\n\n@acme.example #058171"],
  ["Ask help@acme.example #{{code}}", "Ask help@acme.example #058171\n\n@acme.example #058171"],
  ["@acme.example #{{code}}", "@acme.example #058171"],
])("the template %j ends with the site's line, once", (template, body) => {
  expect(contentOf(template, "acme.example")).toMatchObject({ body, template: "login", templateVersion: 3 });
});

it("sends a template as it is where no domain is set", () => {
  expect(contentOf("Use {{code}} ", undefined).body).toBe("Use 058171 ");
});

it.each(["Use {{code}}", "Use {{code}}\n\n@acme.example #{{code}}", "Use\n@acme.example #{{code}}"])(
  "a call does not read out the site's line of %j",
  (template) => {
    expect(contentOf(template, "acme.example", "voice").body).toBe("Use 058171");
  },
);
