import { expect, test } from "vitest";
import { formatDuration, formatSigned } from "./quantities.ts";

test("durations carry into the larger unit", () => {
  expect([0, -0.2, 59.6, -185, 7199, null].map(formatDuration)).toEqual([
    "0 s",
    "0 s",
    "1 min",
    "−3 min 5 s",
    "2 h",
    "–",
  ]);
});

test("a difference that rounds to zero has no sign", () => {
  expect([0.04, -0.04, 1234.5, -2].map((value) => formatSigned(value, 1))).toEqual([
    "0.0",
    "0.0",
    "+1,234.5",
    "−2.0",
  ]);
});
