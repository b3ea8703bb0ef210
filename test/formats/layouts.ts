// A small airfield, sketched in metres and written out in each source format.
import { RouteFinder } from "@offblock/engine/routes";
import { readAirport } from "@offblock/formats";
import { Projection } from "@offblock/formats/geography";

export type XY = [number, number];
export interface Sketch {
  tags: Record<string, string>;
  at: XY[];
}

export const bytes = (text: string) => new TextEncoder().encode(text);

/** Near Paris, so that the local time zone is Europe/Paris. */
const GLOBE = new Projection({ latitude: 48.5, longitude: 2.5 });
const position = ([x, y]: XY) => GLOBE.toPosition({ x, y });

export const sketch = (aeroway: string, ref: string | null, at: XY[], tags = {}): Sketch => ({
  tags: { aeroway, ...(ref !== null && { ref }), ...tags },
  at,
});

export const RUNWAY = sketch("runway", "09/27", [
  [0, 0],
  [3000, 0],
]);

/** A parallel taxiway 200 m north of the runway, with four links to it. */
export const TAXIWAYS = [
  sketch("taxiway", "A", [
    [20, 200],
    [1000, 200],
    [2000, 200],
    [2980, 200],
  ]),
  ...[20, 1000, 2000, 2980].map((x, i) =>
    sketch("taxiway", `A${i + 1}`, [
      [x, 200],
      [x, 0],
    ]),
  ),
];

export const leadIn = (ref: string | null, x: number) =>
  sketch("parking_position", ref, [
    [x, 200],
    [x, 290],
  ]);
export const STANDS = [leadIn("A1", 1300), leadIn("A2", 1400), leadIn("A3", 1500), leadIn("B7", 1600)];
export const FIELD = [RUNWAY, ...TAXIWAYS, ...STANDS];

export function overpassJson(sketches: Sketch[], { separateNodes = false } = {}) {
  const nodes = [];
  const nodeId = (xy: XY) => {
    const { latitude: lat, longitude: lon } = position(xy);
    return nodes.push({ type: "node", id: nodes.length + 1, lat, lon });
  };
  const tagged = sketches.map(({ tags, at }, i) => {
    const geometry = at.map(position).map(({ latitude, longitude }) => ({ lat: latitude, lon: longitude }));
    if (at.length === 1) return { type: "node", id: 1e6 + i, ...geometry[0], tags };
    return { type: "way", id: i + 1, ...(separateNodes ? { nodes: at.map(nodeId) } : { geometry }), tags };
  });
  return JSON.stringify({ version: 0.6, elements: [...tagged, ...nodes] }, null, 1);
}

export function osmXml(sketches: Sketch[]) {
  const { elements } = JSON.parse(overpassJson(sketches, { separateNodes: true }));
  const lines = elements.map(({ type, id, lat, lon, nodes = [], tags = {} }) => {
    const children = [
      ...nodes.map((ref) => `<nd ref="${ref}"/>`),
      ...Object.entries(tags).map(([k, v]) => `<tag k="${k}" v="${v}"/>`),
    ];
    return `<${type} id="${id}"${type === "node" ? ` lat="${lat}" lon="${lon}"` : ""}>${children.join("")}</${type}>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${lines.join("\n")}\n</osm>\n`;
}

export function geoJson(sketches: Sketch[], propertiesOf = (tags): object => tags) {
  const features = sketches.map(({ tags, at }) => {
    const coordinates = at.map(position).map(({ latitude, longitude }) => [longitude, latitude]);
    const geometry =
      at.length === 1
        ? { type: "Point", coordinates: coordinates[0] }
        : at.length > 3 && String(at[0]) === String(at.at(-1))
          ? { type: "Polygon", coordinates: [coordinates] }
          : { type: "LineString", coordinates };
    return { type: "Feature", properties: propertiesOf(tags), geometry };
  });
  return JSON.stringify({ type: "FeatureCollection", features }, null, 1);
}

export const latLon = (xy: XY) => `${position(xy).latitude.toFixed(8)} ${position(xy).longitude.toFixed(8)}`;

/** One airport's rows. A taxiway's `oneway` and `size` tags become its edges' direction and width class. */
export function aptRows(sketches: Sketch[], code = "XTST") {
  const nodes = new Map<string, number>();
  const nodeId = (xy: XY) => nodes.get(latLon(xy)) ?? (nodes.set(latLon(xy), nodes.size), nodes.size - 1);
  const rows = sketches.flatMap(({ tags, at }) => {
    if (tags.aeroway === "runway") {
      const ends = tags.ref.split("/").map((name, i) => `${name} ${latLon(at[i])} 0 0 2 0 0 0`);
      return `100 45.00 1 0 0.25 0 2 0 ${ends.join(" ")}`;
    }
    if (tags.aeroway === "parking_position")
      return [`1300 ${latLon(at.at(-1))} 0.00 gate jets ${tags.ref}`, `1301 ${tags.size ?? "E"} airline`];
    const kind = tags.aeroway === "taxiway" ? `taxiway${tags.size ? `_${tags.size}` : ""}` : "runway";
    return at.slice(1).map((to, i) => {
      const edge = `${nodeId(at[i])} ${nodeId(to)} ${tags.oneway ? "oneway" : "twoway"}`;
      return tags.aeroway === "road" ? `1206 ${edge}` : `1202 ${edge} ${kind} ${tags.ref}`;
    });
  });
  return [
    `1 100 0 0 ${code} Test Field`,
    "1200",
    ...[...nodes].map(([place, id]) => `1201 ${place} both ${id} n`),
    ...rows,
  ];
}

export const aptDat = (rows: string[]) => ["I", "1100 Version", "", ...rows, "99", ""].join("\n");

/** Nodes 1 to 4 lie along the runway, 5 to 8 along the taxiway; 9 and 10 are gates off nodes 11 and 12. */
export function gmFile(movements: string[]) {
  const xs = [0, 1000, 2000, 3000];
  const nodes: [XY, string, string][] = [
    ...xs.map((x) => [[x, 0], "09 / 27", "runway"]),
    ...xs.map((x) => [[x, 200], "", "intermediate"]),
    ...[1300, 1500].map((x, i) => [[x, 290], `G${i + 1}`, "gate"]),
    ...[1300, 1500].map((x) => [[x, 200], "", "intermediate"]),
  ] as any;
  const edges = [
    ...["1;2", "2;3", "3;4"].map((ends) => `${ends};0;1;runway;1;09 / 27`),
    ...["1;5", "2;6", "3;7", "4;8", "5;6", "6;11", "11;12", "12;7", "7;8"].map(
      (ends) => `${ends};0;1;taxiway;1;`,
    ),
    ...["9;11", "12;10"].map((ends) => `${ends};0;1;gate;1;`),
  ];
  return [
    "%%% Made up for a test %%%",
    "%SECTION%1%;Nodes;",
    "%FIELDS%;node_id;x;y;lat;lon;name;specification;",
    ...nodes.map(
      ([xy, name, kind], i) => `;${i + 1};${xy.join(";")};${latLon(xy).replace(" ", ";")};${name};${kind};`,
    ),
    "%SECTION%1%;Edges;",
    "%FIELDS%;edge_id;start_node;end_node;directed;length;specification;traversal_time;name;",
    ...edges.map((edge, i) => `;${i + 1};${edge};`),
    "%SECTION%1%;Aircraft;",
    "%FIELDS%;aircraft_id;type;start_node;end_node;start_time;end_time",
    ...movements.map((movement, i) => `;${i + 1};${movement}`),
    "",
  ].join("\n");
}

export const ENAC_MAP = `TEST
P S1 0 1500,290
P E1 2 0,0
P E2 2 3000,0
L A 10 H D 0,0 0,200
L A 10 H D 0,200 1500,200
L A 10 H D 1500,200 3000,200
L A 10 H D 3000,200 3000,0
L _ 3 H S 1500,200 1500,290
L _ -3 H S 1500,290 1500,200
R 09-27 09 27 E1,E2 0,0 3000,0
C EAST ARR,09,E2 DEP,09,E1
`;

export const readSketch = (sketches: Sketch[]) => readAirport(bytes(overpassJson(sketches)));

/** Where a place of the sketch lies on an imported airport, whose origin is its own. */
export const placeOn = (airport, xy: XY) => new Projection(airport.origin).toPoint(position(xy));

export function unimpededS(airport, movement, stand, runway, aircraftType = "A320") {
  return new RouteFinder(airport).unimpededS({ movement, stand, runway, wake: "M", aircraftType });
}

export const messages = (report, kind?) =>
  report.notes.filter((note) => !kind || note.kind === kind).map(({ message }) => message);
