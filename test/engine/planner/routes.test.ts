import { RouteFinder } from "@offblock/engine/routes";
import { hubAirport, singleRunwayAirport } from "@offblock/engine/synthetic";
import { describe, expect, test } from "vitest";
import { flight } from "../fixtures.ts";

const hub = hubAirport();
const small = singleRunwayAirport();
const ANY = { count: 8, entries: "ANY", isRegulated: false, mayWait: false };
const accessesOf = (routes) => [...new Set(routes.map(({ gateway }) => gateway.access.name))].sort();
const closed = (kind, place) => ({ modification: "Works", kind, place, fromS: -Infinity, toS: Infinity });

test("alternatives are joined lines that differ, pass no stand, and start with the quickest", () => {
  const finder = new RouteFinder(hub);
  const stands = new Set(hub.stands.map(({ point }) => `${point.x},${point.y}`));
  let count = 0;
  for (const { id } of hub.stands.filter((_, index) => index % 12 === 0))
    for (const { movement, runway } of hub.configurations[0].uses) {
      const trip = flight("A", { movement, runway, stand: id });
      const routes = finder.routes(trip, ANY);
      count += routes.length - 1;
      expect(5 * routes[0].ticks).toBe(finder.unimpededS(trip));
      expect(new Set(routes.map(({ links }) => `${links.map((link) => link.id)}`)).size).toBe(routes.length);
      for (const { links } of routes) {
        expect(links.findLastIndex((link) => link.isPushback)).toBe(
          links.filter((link) => link.isPushback).length - 1,
        );
        for (const [index, next] of links.slice(1).entries()) {
          const joint = links[index].points.at(-1);
          expect(next.points[0]).toEqual(joint);
          expect(stands.has(`${joint.x},${joint.y}`)).toBe(false);
        }
      }
    }
  expect(count).toBeGreaterThan(150);
});

test("an aircraft uses only the entries and exits that leave it enough runway", () => {
  const finder = new RouteFinder(small);
  const used = (fields) => accessesOf(finder.routes(flight("A", fields), ANY));
  expect(used({ wake: "M" })).toEqual(["A3", "A4"]);
  expect(used({ wake: "H" })).toEqual(["A4"]);
  expect(used({ movement: "ARR", wake: "M" })).toContain("A5");
  expect(used({ movement: "ARR", wake: "H" })).not.toContain("A5");
});

test("closing the long exits does not let a heavy take the short one", () => {
  const heavy = flight("A", { movement: "ARR", wake: "H" });
  const finder = new RouteFinder(small, { closures: [closed("access", "A1"), closed("access", "A2")] });
  expect(finder.unimpededS(heavy)).toBeNull();
  expect(finder.obstacle(heavy)).toBe(
    "The aircraft needs 2100 m, and the best open exit of runway 27 gives 1700 m.",
  );
});

describe("runway entries", () => {
  const { runway, accesses } = hub.configurations[0].uses.find(({ movement }) => movement === "DEP");
  const [longest, nextLongest, ...rest] = accesses.toReversed();
  const used = (entries, wake, isRegulated) =>
    accessesOf(
      new RouteFinder(hub).routes(flight("A", { runway, wake, stand: hub.stands[0].id }), {
        ...ANY,
        entries,
        isRegulated,
      }),
    );

  test("CAT gives the longest run to heavies and the others to the rest", () => {
    expect(used("CAT", "H", false)).toEqual([longest]);
    expect(used("CAT", "L", true)).toEqual([nextLongest, ...rest].sort());
  });

  test("SLOT also keeps an entry for regulated flights", () => {
    expect(used("SLOT", "M", true)).toEqual([nextLongest]);
    expect(used("SLOT", "L", false)).toEqual(rest.sort());
  });
});

test("a flight that may have to wait has a route through a waiting area", () => {
  const { point } = small.waitingAreas[0];
  const passes = (mayWait) =>
    new RouteFinder(small)
      .routes(flight("A"), { ...ANY, count: 2, mayWait })
      .some(({ links }) =>
        links.some(({ points }) => points.at(-1).x === point.x && points.at(-1).y === point.y),
      );
  expect([passes(false), passes(true)]).toEqual([false, true]);
});

test.each([
  [{ stand: "Z9" }, "The airport has no stand Z9."],
  [{ runway: "04" }, "The airport has no runway 04."],
])("a trip with no route says why: %o", (fields, cause) => {
  expect(new RouteFinder(small).obstacle(flight("A", fields))).toBe(cause);
});
