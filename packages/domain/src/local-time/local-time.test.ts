import fc from "fast-check";
import { getCountries, getExampleNumber } from "libphonenumber-js/max";
import examples from "libphonenumber-js/mobile/examples";
import { describe, expect, it } from "vitest";
import { zonesOfNumber } from "./number-places.ts";
import { isQuietHoursRegion, sendingWindow } from "./sending-window.ts";
import { isTimeZone, localDay } from "./zones.ts";

const at = Date.parse;
const hours = (allow_from, allow_until, days) => ({ allow_from, allow_until, days });
const rules = (regions = {}) => ({ allow_from: "08:00", allow_until: "21:00", regions });
const person = (area, timeZone = null, country = "US") => ({ e164: `+1${area}5550123`, country, timeZone });
const openUntil = (time) => ({ open: true, closesAt: at(time) });
const closedUntil = (time) => ({ open: false, opensAt: at(time) });

it("knows zones and regions", () => {
  expect(["Europe/Paris", "UTC", "Mars/Olympus", "+01:00", ""].filter(isTimeZone)).toEqual([
    "Europe/Paris",
    "UTC",
  ]);
  const good = ["FR", "US-FL", "US-DC", "CA-PE", "+1305"];
  expect([...good, "fr", "US-ZZ", "CA-FL", "1305", "+", "+0"].filter(isQuietHoursRegion)).toEqual(good);
});

it.each([
  ["2026-03-08T04:59:59Z", "America/New_York", "2026-03-07"],
  ["2026-03-08T05:00:00Z", "America/New_York", "2026-03-08"],
  ["2026-03-09T04:00:00Z", "America/New_York", "2026-03-09"],
  ["2026-11-02T04:30:00Z", "America/New_York", "2026-11-01"],
  ["2026-06-01T18:15:00Z", "Asia/Kathmandu", "2026-06-02"],
  ["2026-06-01T23:59:59Z", "UTC", "2026-06-01"],
])("%s in %s is on %s", (time, zone, day) => {
  expect(localDay(at(time), zone)).toBe(day);
});

it.each([
  ["+61412345678", "AU", "Australia/Perth"],
  ["+79123456789", "RU", "Asia/Vladivostok"],
  ["+79123456789", "RU", "Europe/Kaliningrad"],
  ["+62812345678", "ID", "Asia/Jayapura"],
  ["+34612345678", "ES", "Atlantic/Canary"],
  ["+213551234567", "DZ", "Africa/Algiers"],
  ["+218912345678", "LY", "Africa/Tripoli"],
  ["+50581234567", "NI", "America/Managua"],
  ["+211977123456", "SS", "Africa/Juba"],
  ["+5581991230009", "BR", "America/Recife"],
  ["+526631230009", "MX", "America/Tijuana"],
  ["+526141230009", "MX", "America/Chihuahua"],
  ["+5215541230009", "MX", "America/Mexico_City"],
  ["+19155550123", "US", "America/Chicago"],
  ["+16045550123", "CA", "Etc/GMT+7"],
])("%s in %s is texted only between 08:00 and 21:00 in %s", (e164, country, timeZone) => {
  const hours = ["2027-01-15", "2027-07-15"]
    .flatMap((day) => Array.from({ length: 48 }, (_, half) => at(day) + half * 1_800_000))
    .filter((now) => sendingWindow(rules(), { e164, country, timeZone: null }, now).open)
    .map((now) => Number(new Date(now).toLocaleString("en-GB", { timeZone, hour: "numeric" })));
  expect(hours.length).toBeGreaterThan(0);
  expect(hours.filter((hour) => hour < 8 || hour >= 21)).toEqual([]);
});

describe("zonesOfNumber", () => {
  it.each([
    ["+14155550123", ["America/Los_Angeles"]],
    ["+18505550123", ["America/Chicago", "America/New_York"]],
    ["+14485550123", ["America/Chicago", "America/New_York"]],
    ["+16895550123", ["America/New_York"]],
    ["+6581234567", ["Asia/Singapore"]],
    ["+18445550101", expect.arrayContaining(["America/New_York", "Pacific/Honolulu"])],
    ["+80012345678", ["UTC"]],
  ])("places %s", (e164, zones) => {
    expect(zonesOfNumber(e164)).toEqual(zones);
  });

  it("has real zones for every country", () => {
    for (const country of getCountries()) {
      const zones = zonesOfNumber(getExampleNumber(country, examples).number);
      expect(
        zones.filter((zone) => zone !== "UTC" && isTimeZone(zone)),
        country,
      ).toEqual(zones);
    }
  });
});

describe("sendingWindow", () => {
  it.each([
    [
      "five minutes before closing",
      person(415),
      "2026-06-01T20:55-07:00",
      openUntil("2026-06-01T21:00-07:00"),
    ],
    ["at closing", person(415), "2026-06-01T21:00-07:00", closedUntil("2026-06-02T08:00-07:00")],
    ["after closing", person(415), "2026-06-01T21:30-07:00", closedUntil("2026-06-02T08:00-07:00")],
    ["at opening", person(415), "2026-06-01T08:00-07:00", openUntil("2026-06-01T21:00-07:00")],
    [
      "before the western zone opens",
      person(850),
      "2026-06-01T08:30-04:00",
      closedUntil("2026-06-01T08:00-05:00"),
    ],
    [
      "until the eastern zone closes",
      person(850),
      "2026-06-01T12:00-04:00",
      openUntil("2026-06-01T21:00-04:00"),
    ],
    [
      "in a stated zone",
      person(415, "Asia/Kolkata"),
      "2026-06-01T07:00+05:30",
      closedUntil("2026-06-01T08:00+05:30"),
    ],
    ["as clocks go forward", person(212), "2026-03-07T22:00-05:00", closedUntil("2026-03-08T08:00-04:00")],
    ["as clocks go back", person(212), "2026-10-31T22:00-04:00", closedUntil("2026-11-01T08:00-05:00")],
  ])("%s", (_, recipient, now, window) => {
    expect(sendingWindow(rules(), recipient, at(now))).toEqual(window);
  });

  it.each([
    [
      "waits over a barred Sunday",
      hours("08:00", "20:00", ["mon", "sat"]),
      "2026-06-06T20:00-04:00",
      closedUntil("2026-06-08T08:00-04:00"),
    ],
    ["runs to 24:00", hours("08:07", "24:00"), "2026-06-01T08:07-04:00", openUntil("2026-06-02T00:00-04:00")],
    [
      "runs past midnight",
      hours("22:00", "02:10", ["mon"]),
      "2026-06-02T01:00-04:00",
      openUntil("2026-06-02T02:10-04:00"),
    ],
    [
      "opens after a skipped time",
      hours("02:30", "09:00"),
      "2026-03-08T01:00-05:00",
      closedUntil("2026-03-08T03:00-04:00"),
    ],
    ["is always open", hours("00:00", "24:00"), "2026-06-01T00:00Z", openUntil("2026-06-09T00:00Z")],
    ["is never open", hours("08:00", "21:00", []), "2026-06-01T00:00Z", closedUntil("2026-06-09T00:00Z")],
  ])("%s", (_, allowed, now, window) => {
    expect(sendingWindow(rules({ US: allowed }), person(212), at(now))).toEqual(window);
  });

  it.each([
    [person(305), "17"],
    [person(786), "18"],
    [person(212), "19"],
    [person(416, null, "CA"), "20"],
    [person(902, "America/Toronto", "CA"), "16"],
  ])("holds %j to the most specific hours", (recipient, hour) => {
    const until = (end) => hours("08:00", `${end}:00`);
    const regions = {
      "+1": until(20),
      US: until(19),
      "US-FL": until(18),
      "+1305": until(17),
      "+130": until(15),
      "CA-PE": until(16),
    };
    expect(sendingWindow(rules(regions), recipient, at("2026-06-01T12:00-04:00"))).toEqual(
      openUntil(`2026-06-01T${hour}:00-04:00`),
    );
  });

  it("follows one zone when they are never all open", () => {
    const window = sendingWindow(
      rules({ US: hours("09:00", "09:30") }),
      person(850),
      at("2026-06-01T08:00-04:00"),
    );
    expect(window).toEqual(closedUntil("2026-06-01T09:00-04:00"));
  });

  it("agrees with the clocks of every zone, on both sides of the change", () => {
    const allowed = (e164, time) =>
      zonesOfNumber(e164).every((timeZone) => {
        const clock = new Date(time).toLocaleTimeString("en-GB", { timeZone });
        return clock >= "08:00" && clock < "21:00";
      });
    const nearChange = fc
      .tuple(fc.constantFrom("2026-03-07", "2026-04-03", "2026-10-02", "2026-10-31"), fc.nat(3 * 86_400))
      .map(([day, seconds]) => at(day) + seconds * 1000);
    fc.assert(
      fc.property(
        fc.constantFrom("+18505550123", "+19285550123", "+17095550123", "+61491570156"),
        nearChange,
        (e164, now) => {
          const window = sendingWindow(rules(), { e164, country: "US", timeZone: null }, now);
          const change = window.closesAt ?? window.opensAt;
          expect(change).toBeGreaterThan(now);
          expect([now, change - 1, change].map((time) => allowed(e164, time))).toEqual([
            window.open,
            window.open,
            !window.open,
          ]);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});
