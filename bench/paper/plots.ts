/// <reference lib="dom" />
import * as Plot from "@observablehq/plot";
import { groupBy, sum } from "@offblock/engine/collections";
import type { Distribution } from "@offblock/engine/statistics";
import { parseHTML } from "linkedom";
import { PAPER_STRATEGIES, type Study } from "./study.ts";

interface Point {
  readonly panel: string;
  readonly series: string;
  readonly x: number;
  readonly y: number;
}

/** Okabe and Ito's colours, which readers who are colour-blind can tell apart. */
const COLOURS = ["#555555", "#0072b2", "#56b4e9", "#d55e00", "#e69f00"];
const MINUTES = Array.from({ length: 16 }, (_, index) => index - 5);
const LOAD_BAND = 4;
const FEWEST_FLIGHTS = 10;

/** The paper's figures 3 and 4. */
export function predictionPlot(studies: readonly Study[]): string {
  const points = studies.flatMap(({ day, predictions }) =>
    predictions.flatMap(({ predictor, leadS, deviation }) =>
      sharesByMinute(
        [deviation],
        `${day.name}, ${predictor === "SIMULATION" ? "simulation" : "runway sequence"}`,
        `${leadS / 60} min ahead`,
      ),
    ),
  );
  return linePlot(points, "Take-off time − prediction (min)", "Departures (%)");
}

/** The paper's figure 9. */
export function deviationPlot(studies: readonly Study[]): string {
  const points = studies.flatMap(({ day, runsOf }) =>
    PAPER_STRATEGIES.flatMap((strategy) =>
      sharesByMinute(
        runsOf(strategy).map(({ statistics }) => statistics.slots.reachable.deviation),
        day.name,
        strategy,
      ),
    ),
  );
  return linePlot(points, "Take-off time − slot (min)", "Reachable slots (%)");
}

/** The paper's figure 11, in bands of load that hold enough flights for a mean. */
export function delayPlot(studies: readonly Study[]): string {
  const points = studies.flatMap(({ day, runsOf }) =>
    PAPER_STRATEGIES.flatMap((series) => {
      const runs = runsOf(series);
      const loads = runs.flatMap(({ statistics }) => statistics.delayByLoad);
      return [...groupBy(loads, ({ aircraftTaxiing }) => Math.floor(aircraftTaxiing / LOAD_BAND))]
        .sort(([a], [b]) => a - b)
        .flatMap(([band, group]) => {
          const flights = sum(group.map((load) => load.flights));
          const y = sum(group.map((load) => load.flights * load.meanDelayS)) / flights;
          return flights < FEWEST_FLIGHTS * runs.length
            ? []
            : { panel: day.name, series, x: (band + 0.5) * LOAD_BAND - 0.5, y };
        });
    }),
  );
  return linePlot(
    points,
    "Other aircraft taxiing when the flight is ready",
    "Mean delay of unregulated departures (s)",
  );
}

function sharesByMinute(distributions: readonly Distribution[], panel: string, series: string): Point[] {
  const bins = distributions.flatMap(({ histogram }) => histogram);
  const total = sum(bins.map(({ count }) => count));
  return MINUTES.map((x) => {
    const inMinute = bins.filter(({ fromS, toS }) => fromS <= 60 * x && 60 * x < toS);
    return { panel, series, x, y: (100 * sum(inMinute.map(({ count }) => count))) / total };
  });
}

function linePlot(points: readonly Point[], xLabel: string, yLabel: string): string {
  const series = [...new Set(points.map((point) => point.series))];
  const lastPanel = points[points.length - 1].panel;
  const legend = series.map((name, row) =>
    Plot.text([name], {
      fx: () => lastPanel,
      fill: COLOURS[row],
      fontWeight: 600,
      frameAnchor: "top-right",
      dx: -6,
      dy: 8 + 16 * row,
    }),
  );
  const channels = { fx: "panel", x: "x", y: "y" };
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 920,
    height: 340,
    marginTop: 48,
    marginBottom: 44,
    style: { fontSize: "12px", background: "white", color: "#222" },
    fx: { label: null, domain: [...new Set(points.map((point) => point.panel))] },
    x: { label: xLabel, labelAnchor: "center", labelArrow: false },
    y: { label: yLabel, grid: true, zero: true, nice: true, labelArrow: false },
    color: { domain: series, range: COLOURS },
    marks: [
      Plot.ruleY([0]),
      Plot.line(points, { ...channels, stroke: "series" }),
      Plot.dot(points, { ...channels, fill: "series", r: 2 }),
      ...legend,
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${svg.outerHTML}\n`;
}
