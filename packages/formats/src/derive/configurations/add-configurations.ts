import type { Airport } from "@offblock/engine/airport";
import { Network } from "@offblock/engine/routes";
import type { Notes } from "../../report/index.ts";
import { configurationsOf } from "./configurations.ts";
import { usableEnds } from "./runway-uses.ts";

/** For a finished network whose file gives no runway configuration. */
export function addConfigurations(airport: Airport, notes: Notes): Airport {
  const { runways, accesses, stands, origin } = airport;
  const network = Network.of(airport);
  const standLinks = stands.map(({ point }) => [...network.endingAt(point), ...network.leavingStand(point)]);
  const ends = usableEnds(runways, accesses, network, standLinks);
  return { ...airport, configurations: configurationsOf(ends, [], { stands, origin }, notes) };
}
