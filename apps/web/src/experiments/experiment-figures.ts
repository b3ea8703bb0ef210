import * as Plot from "@observablehq/plot";
import type { CapacityCurve, CapacityLimits, Estimate } from "@offblock/engine/experiment";
import type { Metric } from "@offblock/engine/statistics";
import { colorScale, signedAxis } from "../charts/axes.ts";
import type { Figure } from "../charts/chart.tsx";
import { formatMetric, metricLabel } from "../format/metrics.ts";
import { counted, formatNumber, formatSigned } from "../format/quantities.ts";
import { PALETTE, seriesColor } from "../theme/colors.ts";

export interface CellEstimate extends Estimate {
  readonly label: string;
  readonly baseline: boolean;
}

function interval({ low, high }: Estimate, format: (value: number | null) => string): string {
  return low === null ? "One seed gives no interval" : `95 % interval: ${format(low)} to ${format(high)}`;
}

/** With few seeds an interval can reach past what is possible, such as 100 %. The axis stops there. */
function possibleRange(
  estimates: readonly Estimate[],
  isShare: boolean,
  alsoShown: readonly number[] = [],
): Plot.ScaleOptions {
  const values = [...estimates.flatMap(({ mean, low, high }) => [low ?? mean, high ?? mean]), ...alsoShown];
  if (values.length === 0) return {};
  const floor = Math.min(0, ...estimates.map(({ mean }) => mean));
  const domain = [
    Math.max(Math.min(...values), floor),
    Math.min(Math.max(...values), isShare ? 100 : Infinity),
  ];
  return { domain, clamp: true, nice: true };
}

/** Each cell's mean with its interval, against a line at the baseline's mean. */
export function meansFigure(metric: Metric, cells: readonly CellEstimate[]): Figure {
  const format = (value: number | null): string => formatMetric(metric, value);
  const better = { HIGHER: " Higher is better.", LOWER: " Lower is better.", NEITHER: "" }[
    metric.better ?? "NEITHER"
  ];
  const longest = Math.max(0, ...cells.map(({ label }) => label.length));
  const describe = (cell: CellEstimate): string =>
    `${cell.label}\nMean of ${counted(cell.samples, "seed")}: ${format(cell.mean)}\n${interval(cell, format)}`;
  return {
    title: `${metric.name}: means with 95 % intervals`,
    description: `${metric.description}${better} The dashed line is the baseline.`,
    rows: cells.map(({ label, samples, mean, low, high }) => ({
      cell: label,
      seeds: samples,
      [metricLabel(metric)]: mean,
      low,
      high,
    })),
    plot: {
      height: 70 + 30 * Math.max(cells.length, 2),
      marginTop: 8,
      marginLeft: Math.min(24 + 6 * longest, 400),
      marginRight: 32,
      x: { label: metricLabel(metric), grid: true, inset: 16, ...possibleRange(cells, metric.unit === "%") },
      y: { label: null, domain: cells.map(({ label }) => label), grid: false, type: "point", padding: 0.7 },
      marks: [
        Plot.axisY({ lineWidth: 35, textOverflow: "ellipsis", tickSize: 0, label: null }),
        Plot.ruleX(
          cells.filter(({ baseline }) => baseline),
          { x: "mean", strokeDasharray: "3 3", strokeOpacity: 0.6 },
        ),
        Plot.ruleY(cells, {
          y: "label",
          x1: "low",
          x2: "high",
          stroke: PALETTE.blue,
          strokeWidth: 1.5,
          marker: "tick",
        }),
        Plot.dot(cells, { y: "label", x: "mean", fill: PALETTE.blue, r: 4, tip: "y", title: describe }),
        Plot.text(cells, {
          y: "label",
          x: "mean",
          text: ({ mean }: CellEstimate) => format(mean),
          dy: -11,
          fill: "currentColor",
          stroke: "var(--plot-background)",
        }),
      ],
    },
  };
}

const CAPACITY_FIGURES = {
  adherencePercent: {
    title: "Capacity: slot adherence",
    description: "The share of slots met as the traffic grows, with 95 % intervals.",
    label: "Slot adherence (%)",
    limit: "minAdherencePercent",
  },
  delayS: {
    title: "Capacity: delay",
    description:
      "The mean delay of departures with no slot, or of arrivals with their spacing if that is greater.",
    label: "Mean delay (s)",
    limit: "maxDelayS",
  },
} as const;

export function capacityFigure(
  quantity: keyof typeof CAPACITY_FIGURES,
  curves: readonly Pick<CapacityCurve, "label" | "points">[],
  limits: CapacityLimits,
): Figure {
  const { title, description, label, limit } = CAPACITY_FIGURES[quantity];
  const legend = curves.map((curve, index) => ({ label: curve.label, color: seriesColor(index) }));
  const points = curves.flatMap((curve) =>
    curve.points.flatMap(({ trafficPercent, flights, [quantity]: estimate }) =>
      estimate ? [{ series: curve.label, trafficPercent, flights, ...estimate }] : [],
    ),
  );
  const format = (value: number | null): string => formatNumber(value, 1);
  const describe = (point: (typeof points)[number]): string =>
    `${point.series}, ${formatSigned(point.trafficPercent)} % (${formatNumber(point.flights)} flights)\nMean: ${format(point.mean)}\n${interval(point, format)}`;
  const at = { x: "trafficPercent", y: "mean" };
  return {
    title,
    description,
    legend: curves.length > 1 ? legend : [],
    rows: points.map(({ series, trafficPercent, flights, mean, low, high }) => ({
      series,
      trafficPercent,
      flights,
      [label]: mean,
      low,
      high,
    })),
    plot: {
      height: 280,
      x: {
        ...signedAxis("Traffic growth (%)"),
        inset: 12,
        domain: [0, Math.max(limits.stepPercent, ...points.map((point) => point.trafficPercent))],
      },
      y: { label, insetTop: 8, ...possibleRange(points, quantity === "adherencePercent", [limits[limit]]) },
      color: colorScale(legend),
      marks: [
        Plot.ruleY([limits[limit]], { stroke: PALETTE.vermilion, strokeDasharray: "4 3" }),
        Plot.text([limits[limit]], {
          y: Plot.identity,
          text: () => "Limit",
          frameAnchor: "left",
          dx: 24,
          dy: -8,
        }),
        Plot.ruleX(points, { x: "trafficPercent", y1: "low", y2: "high", stroke: "series", marker: "tick" }),
        Plot.lineY(points, { ...at, stroke: "series" }),
        Plot.dot(points, { ...at, fill: "series", r: 3.5, tip: true, title: describe }),
      ],
    },
  };
}
