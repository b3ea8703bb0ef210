/** Names come from users' files, and a control character in one could take over the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** The command's result, on standard output. */
export function print(...lines: readonly string[]): void {
  process.stdout.write(`${printable(lines.join("\n"))}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** What is not the result, on standard error. */
export function remark(...lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(`${printable(lines.join("\n"))}\n`);
}
