import type { Verdict } from "@offblock/engine/statistics";
import type { ReactNode } from "react";
import { Pill } from "../components/tones.tsx";

/** A signed difference, with its verdict in a word as well as in colour. `same` words a verdict of no change. */
export function Delta({
  text,
  verdict,
  same = "same",
}: {
  text: string;
  verdict: Verdict;
  same?: string;
}): ReactNode {
  if (verdict === "BETTER") return <Pill tone="good">{text} better</Pill>;
  if (verdict === "WORSE") return <Pill tone="bad">{text} worse</Pill>;
  return <Pill tone="quiet">{verdict === "SAME" ? same : text}</Pill>;
}
