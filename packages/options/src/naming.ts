/** An option is a field to a program and a flag to a person at a terminal. This file loads nothing. */

/** Gives the name by which the reader knows an option. */
export type NameOf = (option: string) => string;

const MAX_WARNINGS = 100;
const warned = new Set<string>();

/** `blockSize` is `--block-size`. A flag leaves out a unit, so `blockTimeMs` is `--block-time`. */
export const flagOf: NameOf = (option) =>
  `--${option.replace(/Ms$/, "").replace(/[A-Z]/g, (upper) => `-${upper.toLowerCase()}`)}`;

export const fieldOf: NameOf = (option) => option;

/** A message that names options, worded for whoever reads it. */
export type Wording = (name: NameOf) => string;

/** The options themselves are wrong, as opposed to a file or a chain that they name. */
export class OptionError extends RangeError {
  /** `message` names fields, and this names flags. */
  readonly forCommand: string;

  constructor(wording: Wording | string) {
    const worded = typeof wording === "string" ? () => wording : wording;
    super(worded(fieldOf));
    this.forCommand = worded(flagOf);
  }
}

/** For a fault that is not in the options, but whose remedy names one. */
export function wordedError(wording: Wording): Error {
  return Object.assign(new Error(wording(fieldOf)), { forCommand: wording(flagOf) });
}

/** To a program in Node or in a page. */
export function warn(message: string): void {
  if (typeof globalThis.process?.emitWarning === "function") process.emitWarning(message);
  else console.warn(message);
}

/** For where programs have been free to pass anything. Each slip is warned of once, however often it is repeated. */
export function warnOfUnknown(subject: string, given: object, known: readonly string[], noun = "option"): void {
  for (const name of Object.keys(given)) {
    if (known.includes(name) || warned.size >= MAX_WARNINGS) continue;
    const message = `${subject} has no ${noun} ${JSON.stringify(name.slice(0, 64))}. It takes ${known.join(", ")}.`;
    if (!warned.has(message)) warn(message);
    warned.add(message);
  }
}
