import picocolors from "picocolors";

export const colors = picocolors.createColors(Boolean(process.stdout.isTTY) && !process.env.NO_COLOR);

let onClosedPipe: () => void = () => process.exit();

/** By default a closed pipe ends the program quietly. A command that must tidy up first says how. */
export function whenPipeCloses(action: () => void): void {
  onClosedPipe = action;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  onClosedPipe();
});
// Nobody is left to tell that the notes cannot be written.
process.stderr.on("error", () => {});

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

/** Notes and warnings go to standard error, so that results can be piped. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}
