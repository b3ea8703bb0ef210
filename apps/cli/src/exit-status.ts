export const EXIT_STATUS = {
  /** A file, a setting or the database is at fault, and the message says how. */
  failed: 1,
  /** The command line itself is wrong. */
  usage: 2,
  /** The results are written, but a run broke a safety rule or did not finish. */
  unsoundRun: 3,
  interrupted: 130,
} as const;

/** A fault that the user can mend. Its message is all that they need to see. */
export class CommandError extends Error {
  override readonly name = "CommandError";
  readonly status: number;

  constructor(message: string, status: number = EXIT_STATUS.failed) {
    super(message);
    this.status = status;
  }
}
