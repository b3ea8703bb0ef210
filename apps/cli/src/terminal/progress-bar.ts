import { SingleBar } from "cli-progress";

export interface ProgressBar {
  /** `fraction` runs from 0 to 1. */
  show(fraction: number, detail: string): void;
  clear(): void;
}

/** Draws on standard error, and only when that is a terminal. */
export function startProgressBar(): ProgressBar {
  const bar = new SingleBar({
    format: "{bar} {percentage} % | {detail} | {eta_formatted} left",
    barCompleteChar: "█",
    barIncompleteChar: "░",
    barsize: 20,
    etaBuffer: 500,
    clearOnComplete: true,
    // Leaves the terminal's own settings alone, so that Ctrl-C has nothing to put back.
    linewrap: true,
  });
  let started = false;
  return {
    show(fraction, detail): void {
      if (started) return bar.update(fraction, { detail });
      // The time left is unknown until there is some progress to go by.
      started = fraction > 0;
      if (started) bar.start(1, fraction, { detail });
    },
    clear: () => bar.stop(),
  };
}
