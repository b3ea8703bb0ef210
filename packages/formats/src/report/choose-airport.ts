import { needsAnswers } from "./import-error.ts";
import { count, listSome, quote } from "./wording.ts";

export interface AirportChoice {
  readonly code: string;
  readonly name: string;
  /** Other codes that the user may give. */
  readonly aliases: readonly (string | undefined)[];
}

const MOST_CHOICES = 2000;

/** The airport that the user named, or the only one; otherwise throws the question. */
export function chooseAirport<T extends AirportChoice>(choices: readonly T[], wanted: string | undefined): T {
  const isWanted = (code: string | undefined): boolean =>
    code !== undefined && code.toUpperCase() === wanted?.trim().toUpperCase();
  const chosen =
    choices.length === 1
      ? choices[0]
      : (choices.find(({ code }) => isWanted(code)) ?? choices.find(({ aliases }) => aliases.some(isWanted)));
  if (chosen) return chosen;
  const missing = wanted === undefined ? "" : `The file has no airport ${quote(wanted)}. `;
  const codes = listSome(choices.map(({ code }) => code));
  throw needsAnswers([
    {
      option: "airportCode",
      message: `${missing}The file holds ${count(choices.length, "airport")}: ${codes}. Which one should be read?`,
      choices: choices
        .slice(0, MOST_CHOICES)
        .map(({ code, name }) => ({ value: code, label: `${code} ${name}` })),
    },
  ]);
}
