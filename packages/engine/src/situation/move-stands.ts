import type { Airport } from "../airport/index.ts";
import type { Flight } from "../traffic/index.ts";
import { StandBook, staysOf } from "./stand-book.ts";
import type { Ways } from "./ways.ts";

/** Moves each aircraft that would be on a closed stand, both its flights together. */
export function moveFromClosedStands(
  airport: Airport,
  flights: readonly Flight[],
  ways: Ways,
): readonly Flight[] {
  const closings = ways.changes
    .filter(({ step }) => step.is("closeStands"))
    .map(({ step, closures }) => ({ step, stands: new Set(closures.map(({ place }) => place)) }));
  if (closings.length === 0) return flights;
  const stays = staysOf(flights);
  const book = new StandBook(airport, stays);
  const moved = new Map<Flight, string>();
  for (const stay of stays) {
    const isClosed = (stand: string): boolean =>
      closings.some(({ step, stands }) => stands.has(stand) && step.overlaps(stay));
    if (!isClosed(stay.stand)) continue;
    // A closure that ends can be waited out, and flights leave a closed runway afterwards.
    const changes = ways
      .during(stay)
      .filter(({ step }) => step.period.toS === Infinity && !step.is("closeRunway"));
    const stand = book.book(
      stay,
      (each) =>
        !isClosed(each) &&
        stay.flights.every((flight) => ways.unimpededS({ ...flight, stand: each }, changes) !== null),
    );
    if (stand !== null) for (const flight of stay.flights) moved.set(flight, stand);
  }
  return flights.map((flight) => ({ ...flight, stand: moved.get(flight) ?? flight.stand }));
}
