// A damaged file gives a report or a clear error: never a crash, and never a hang.
import { gzipSync } from "node:zlib";
import { parseScenario } from "@offblock/engine/scenario";
import { generateTraffic } from "@offblock/engine/synthetic";
import {
  ImportError,
  previewTraffic,
  readAirport,
  readScenarioFile,
  readTraffic,
  writeAirportGeoJson,
  writeScenarioFile,
  writeTrafficCsv,
} from "@offblock/formats";
import { checkAirport, checkTrafficDay } from "@offblock/formats/document";
import fc from "fast-check";
import { expect, test } from "vitest";
import { aptDat, aptRows, bytes, ENAC_MAP, FIELD, geoJson, gmFile, osmXml, overpassJson } from "./layouts.ts";
import { workbookParts, zip } from "./workbooks.ts";

const RUNS = 60;
const { airport } = await readAirport(bytes(ENAC_MAP));
const traffic = generateTraffic(airport, { flights: 4 });

const ODD_WORDS = [
  "",
  "0",
  "-1",
  "1e308",
  "NaN",
  "99999999999999",
  "null",
  "[]",
  "{}",
  '"',
  "\n",
  ",",
  "é",
  "__proto__",
  "constructor",
  "89.99999",
  "31/02/2025",
];

/** Each edit takes a text and two places in it, from 0 to 1. */
const edit = fc
  .tuple(fc.nat(5), fc.nat(999), fc.nat(999), fc.constantFrom(...ODD_WORDS))
  .map(([kind, a, b, word]) => (text: string) => {
    const among = (items: string[], place: number) => Math.floor((place / 1000) * items.length);
    const lines = text.split("\n");
    // The odd items are the file's numbers and names.
    const words = text.split(/([\w.:-]+)/);
    const wordAt = (place: number) => Math.min(words.length - 1, among(words, place) | 1);
    if (kind === 0) return text.slice(0, Math.floor((a / 1000) * text.length));
    if (kind === 1) return lines.toSpliced(among(lines, a), 1 + (b % 3)).join("\n");
    if (kind === 2) return lines.toSpliced(among(lines, a), 0, lines[among(lines, b)]).join("\n");
    return words.with(wordAt(a), kind === 3 ? words[wordAt(b)] : word).join("");
  });

const damagedText = (text: string) =>
  fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((each, apply) => apply(each), text));
const damagedBytes = (file: Uint8Array) =>
  fc
    .tuple(fc.nat(file.length - 1), fc.nat(255), fc.boolean())
    .map(([at, byte, cuts]) => (cuts ? file.slice(0, at) : file.with(at, byte)));
const damaged = (text: string) =>
  fc.oneof(
    { weight: 6, arbitrary: damagedText(text).map(bytes) },
    damagedBytes(bytes(text)),
    damagedBytes(gzipSync(text)),
  );

async function expectReportOrError<T>(
  files: fc.Arbitrary<Uint8Array>,
  read: (file: Uint8Array) => Promise<T>,
  check: (result: T) => unknown,
) {
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(files, async (file) => {
    const outcome = await read(file).catch((error) =>
      error instanceof ImportError ? error : Promise.reject(error),
    );
    if (outcome instanceof ImportError) expect(outcome.message).toMatch(/^\S[^]{10,1500}$/);
    else check(outcome);
    outcomes.add(outcome instanceof ImportError ? "error" : "report");
  });
  await fc.assert(property, { seed: 7, numRuns: RUNS });
  expect(outcomes).toEqual(new Set(["error", "report"]));
}

const GM = gmFile([
  "departure;9;1;[-1,-1,-1];[1751349600000,1751349600000,1751349600000]",
  "arrival;4;10;[1751353200000,-1,-1];[-1,-1,-1]",
]);

test.each([
  ["Overpass JSON", overpassJson(FIELD)],
  ["Overpass JSON with nodes", overpassJson(FIELD, { separateNodes: true })],
  ["OSM XML", osmXml(FIELD)],
  ["GeoJSON", geoJson(FIELD)],
  ["Offblock's GeoJSON", writeAirportGeoJson(airport)],
  [
    "apt.dat",
    aptDat([...aptRows(FIELD), "1000 West", "1110 27 118000 arrivals|departures jets 000359 000359 a"]),
  ],
  ["ENAC", ENAC_MAP],
  ["GM", GM],
])("a damaged layout: %s", async (_, text) => {
  await expectReportOrError(damaged(text), readAirport, ({ airport, report }) => {
    // What is read has to be fit to store and to load again.
    expect(checkAirport(JSON.parse(JSON.stringify(airport)))).toEqual(airport);
    expect(report.usableStands + report.unreachableStands.length).toBe(report.stands);
  });
});

const ROWS = [
  ["date", "flight", "from", "to", "type", "gate", "rwy", "SOBT", "AOBT", "CTOT", "AIBT", "TaxiIn"],
  [
    "2025-03-30",
    "AF1",
    "AAA",
    "BBB",
    "A320",
    "S1",
    "9",
    "0150",
    "2025-03-30T03:05:00+02:00",
    "3:20 AM",
    "",
    "",
  ],
  ["2025-03-30", "AF2", "CCC", "AAA", "73H", "", "", "23:00", "", "", "00:40", "6"],
];
const PARTS = workbookParts({
  Day: [
    ...ROWS,
    [{ serial: 45_746, style: "date" }, "AF3", "AAA", "DDD", 320, "", 9, { serial: 0.5, style: "time" }],
  ],
});
const damagedWorkbook = fc.oneof(
  damagedBytes(zip(PARTS)),
  fc
    .constantFrom(...Object.keys(PARTS))
    .chain((part) => damagedText(PARTS[part]).map((text) => zip({ ...PARTS, [part]: text }))),
);

test.each([
  ["CSV", damaged(ROWS.map((row) => `${row}\n`).join(""))],
  ["Offblock's CSV", damaged(writeTrafficCsv(traffic))],
  [
    "JSON",
    damaged(
      JSON.stringify(
        ROWS.slice(1).map((row) => Object.fromEntries(ROWS[0].map((key, i) => [key, row[i]]))),
        null,
        1,
      ),
    ),
  ],
  ["xlsx", damagedWorkbook],
  ["ENAC", damaged("DEP AFR1 H S1 09 600 900 1000 1,2\nARR AFR2 M S1 09 700 700 _ 1,2\n")],
  ["GM", damaged(GM)],
])("damaged traffic: %s", async (_, files) => {
  const read = (file) => previewTraffic(file, null).then(() => readTraffic(file, airport));
  await expectReportOrError(files, read, ({ traffic, report }) => {
    expect(checkTrafficDay(JSON.parse(JSON.stringify(traffic)))).toEqual(traffic);
    expect(report.accepted + report.skipped + report.rejected).toBe(report.rows);
    expect(report.notes.filter(({ kind, line }) => kind === "rejected" && line !== null)).toHaveLength(
      report.rejected,
    );
  });
});

test("a damaged scenario file", async () => {
  const text = writeScenarioFile({
    name: "Base",
    description: "",
    tags: [],
    scenario: parseScenario(),
    airport,
    traffic,
  });
  await expectReportOrError(damaged(text), readScenarioFile, (file) =>
    expect(JSON.parse(writeScenarioFile(file))).toMatchObject(file),
  );
});
