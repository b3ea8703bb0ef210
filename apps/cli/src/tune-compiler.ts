import v8 from "node:v8";

/**
 * A day takes seconds, and Node 20 would spend a third of them optimising code that is only warm. This makes it
 * wait longer and inline less. Later versions have a quicker compiler for such code, and other flags.
 */
export function tuneCompiler(): void {
  if (!process.versions.node.startsWith("20.")) return;
  v8.setFlagsFromString("--interrupt-budget=500000");
  v8.setFlagsFromString("--max-inlined-bytecode-size-cumulative=300");
}
