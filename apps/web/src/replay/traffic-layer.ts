import type { Airport } from "@offblock/engine/airport";
import { distanceM } from "@offblock/engine/geometry";
import type { FlightResult, Track } from "@offblock/engine/result";
import type { LegendEntry } from "../charts/legend.tsx";
import { formatDuration } from "../format/quantities.ts";
import type { Layer } from "../map/airport-map.tsx";
import type { Pen } from "../map/pen.ts";
import { toScreen } from "../map/view.ts";
import { PALETTE, WAIT_KINDS } from "../theme/colors.ts";
import type { Playhead } from "./playhead.ts";
import { type Pose, poseAt } from "./pose.ts";

/** One run's day, ready to be shown. */
export interface ReplayDay {
  readonly airport: Airport;
  readonly flightsById: ReadonlyMap<string, FlightResult>;
  readonly tracksById: ReadonlyMap<string, Track>;
}

const KINDS = {
  ARR: { label: "Arrival", color: PALETTE.grey },
  DEP: { label: "Departure", color: PALETTE.blue },
  IN: { label: "Meets its slot", color: PALETTE.green },
  BEFORE: { label: "Too early", color: PALETTE.orange },
  AFTER: { label: "Too late", color: PALETTE.vermilion },
};

export const TRAFFIC_LEGEND: readonly LegendEntry[] = Object.values(KINDS);

const LENGTHS_M = { L: 24, M: 40, H: 64, J: 76 };
const CALLSIGNS_FROM_PIXELS_PER_M = 0.3;

/** The right half of an aircraft one unit long, nose at +x. */
// prettier-ignore
const HALF_OUTLINE = [[0.5, 0], [0.4, 0.07], [0.14, 0.07], [-0.14, 0.5], [-0.24, 0.5], [-0.11, 0.07], [-0.32, 0.06], [-0.44, 0.21], [-0.52, 0.21], [-0.46, 0]];
const OUTLINE = [...HALF_OUTLINE, ...HALF_OUTLINE.toReversed().map(([x, y]) => [x, -y])];

interface Aircraft extends Pose {
  readonly flight: FlightResult;
}

function kindOf({ slotOutcome, movement }: FlightResult): LegendEntry {
  return KINDS[slotOutcome?.state ?? movement];
}

function aircraftAt({ flightsById, tracksById }: ReplayDay, timeS: number): Aircraft[] {
  const aircraft: Aircraft[] = [];
  for (const track of tracksById.values()) {
    const pose = poseAt(track, timeS);
    const flight = pose && flightsById.get(track.flightId);
    if (flight) aircraft.push({ ...pose, flight });
  }
  return aircraft;
}

function drawAircraft(pen: Pen, { flight, point, heading }: Aircraft): void {
  const { context } = pen;
  const { x, y } = toScreen(pen.view, point);
  const size = pen.pixels(LENGTHS_M[flight.wake], 11 + LENGTHS_M[flight.wake] / 9);
  context.save();
  context.translate(x, y);
  context.rotate(-heading);
  context.beginPath();
  for (const [along, across] of OUTLINE) context.lineTo(along * size, across * size);
  Object.assign(context, { fillStyle: kindOf(flight).color, strokeStyle: pen.colors.ground, lineWidth: 2 });
  context.stroke();
  context.fill();
  context.restore();
}

function drawRoute(pen: Pen, flight: FlightResult, { xM, yM }: Track): void {
  pen.lines([xM.map((x, index) => ({ x, y: yM[index] }))], kindOf(flight).color, 2.5);
  for (const { kind, point, fromS, toS } of flight.waits) {
    pen.rings([point], WAIT_KINDS[kind].color, 7, 2.5);
    pen.label(formatDuration(toS - fromS), point, { color: pen.colors.ink, dy: 18 });
  }
}

/** The aircraft at the playhead's time, and the chosen flight's route with its waits. */
export function trafficLayer(
  day: ReplayDay,
  playhead: Playhead,
  chosenId: string | null,
  choose: (id: string) => void,
): Layer {
  const chosen = chosenId === null ? undefined : day.flightsById.get(chosenId);
  const route = chosenId === null ? undefined : day.tracksById.get(chosenId);
  return {
    subscribe: playhead.subscribe,
    draw(pen) {
      if (chosen && route) drawRoute(pen, chosen, route);
      const aircraft = aircraftAt(day, playhead.timeS);
      for (const one of aircraft) drawAircraft(pen, one);
      const radius = pen.pixels(42, 14);
      const named = { color: pen.colors.ink, dy: -radius - 6 };
      for (const { flight, point } of aircraft.filter(({ flight }) => flight === chosen)) {
        pen.rings([point], pen.colors.ink, radius, 1.5);
        pen.label(flight.callsign, point, { ...named, size: 12, weight: 700, dy: -radius - 10 });
      }
      if (pen.view.pixelsPerM < CALLSIGNS_FROM_PIXELS_PER_M) return;
      for (const { flight, point } of aircraft)
        if (flight !== chosen) pen.label(flight.callsign, point, named);
    },
    targetAt(point, reachM) {
      const gapM = (aircraft: Aircraft): number => distanceM(aircraft.point, point);
      const nearest = aircraftAt(day, playhead.timeS)
        .sort((a, b) => gapM(a) - gapM(b))
        .at(0);
      if (!nearest || gapM(nearest) > Math.max(1.5 * reachM, 30)) return null;
      const { flight, standing } = nearest;
      const way =
        flight.movement === "DEP"
          ? `${flight.stand} to ${flight.runway}`
          : `${flight.runway} to ${flight.stand}`;
      return {
        label: `${flight.callsign} ${flight.aircraftType ?? ""}\n${kindOf(flight).label}, ${way}${standing ? ", standing" : ""}`,
        onClick: () => choose(flight.id),
      };
    },
  };
}
