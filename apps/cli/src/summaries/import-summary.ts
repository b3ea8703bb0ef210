import type { AirportReport, ImportNote, ImportReport, TrafficReport } from "@offblock/formats/report";
import { bullets, count, figure, table } from "../terminal/layout.ts";

const HEADINGS: Readonly<Record<ImportNote["kind"], string>> = {
  rejected: "Rejected",
  unreachable: "Unreachable",
  warning: "Warnings",
  assumed: "Assumed",
  repaired: "Repaired",
  skipped: "Skipped",
};

const ASSUMED_VALUES = { stand: "stand", runway: "runway", type: "aircraft type", readyTime: "ready time" };

export function briefAirport(report: AirportReport): string[] {
  const { name, runways, stands, usableStands } = report;
  const usable = usableStands < stands ? ` (${figure(usableStands)} usable)` : "";
  return [`Airport: ${name}, ${count(runways, "runway")}, ${count(stands, "stand")}${usable}`];
}

export function flightCounts(counts: Pick<TrafficReport, "departures" | "arrivals" | "slots">): string {
  return `${count(counts.departures, "departure")}, ${count(counts.arrivals, "arrival")}, ${count(counts.slots, "slot")}`;
}

/** Says whatever was left out or filled in, since a run rests on it. */
export function briefTraffic(report: TrafficReport): string[] {
  const { date, skipped, rejected } = report;
  const serious = report.notes.filter(({ kind }) => kind === "rejected" || kind === "warning");
  return [
    `Traffic: ${flightCounts(report)}${date ? ` on ${date}` : ""}`,
    ...(skipped + rejected > 0 ? [`  ${count(skipped, "row")} skipped, ${figure(rejected)} rejected`] : []),
    ...(assumptions(report) ? [`  Assumed: ${assumptions(report)}`] : []),
    ...bullets(serious.map(noteText), 5, "in the report of `offblock inspect`"),
  ];
}

export function fullReport(report: ImportReport): string[] {
  const sections = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const notes = report.notes.filter((note) => note.kind === kind);
    return notes.length > 0 ? ["", heading, ...notes.map((note) => `  - ${noteText(note)}`)] : [];
  });
  return [
    ...(report.kind === "airport" ? airportCounts(report) : trafficCounts(report)),
    ...sections,
    ...(report.notesLeftOut > 0 ? ["", `${count(report.notesLeftOut, "more note")} left out.`] : []),
  ];
}

function airportCounts(report: AirportReport): string[] {
  return [
    `Airport: ${report.name}`,
    ...table([
      ["Format", report.format],
      ["ICAO code", report.icao ?? "-"],
      ["Runways", figure(report.runways)],
      ["Entries and exits", figure(report.accesses)],
      ["Taxiways", figure(report.taxiways)],
      ["Stands", figure(report.stands)],
      ["Usable stands", figure(report.usableStands)],
      ["Configurations", report.configurations.join("; ") || "-"],
    ]),
  ];
}

function trafficCounts(report: TrafficReport): string[] {
  return [
    `Traffic${report.date ? ` of ${report.date}` : ""}`,
    ...table([
      ["Format", report.format],
      ["Time zone", report.timeZone ?? "-"],
      ["Rows", figure(report.rows)],
      ["Accepted", figure(report.accepted)],
      ["Skipped", figure(report.skipped)],
      ["Rejected", figure(report.rejected)],
      ["Departures", figure(report.departures)],
      ["Arrivals", figure(report.arrivals)],
      ["Slots", figure(report.slots)],
      ["Assumed", assumptions(report) || "-"],
    ]),
  ];
}

function assumptions({ assumed }: TrafficReport): string {
  return (Object.keys(ASSUMED_VALUES) as (keyof typeof assumed)[])
    .flatMap((value) => (assumed[value] > 0 ? count(assumed[value], ASSUMED_VALUES[value]) : []))
    .join(", ");
}

function noteText({ line, message }: ImportNote): string {
  return line === null ? message : `Line ${line}: ${message}`;
}
