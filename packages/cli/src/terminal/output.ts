import { printable } from "@softbid/client/rpc";
import picocolors from "picocolors";

export const colors = picocolors.createColors(Boolean(process.stdout.isTTY) && !process.env.NO_COLOR);

const MAX_UNREAD_BYTES = 16 * 1024 * 1024;

let onOutputEnd: () => void = () => process.exit();

/** By default the program ends once nothing more can be printed. A command that must tidy up first says how. */
export function whenOutputEnds(action: () => void): void {
  onOutputEnd = action;
}

// A closed pipe is no failure: its reader has seen enough.
process.stdout.once("error", ({ code }: NodeJS.ErrnoException) => {
  if (code === "EPIPE") return;
  note(`error: cannot write the output (${code}). Send it to a file that you can write to, on a disk with room.`);
  process.exitCode = 1;
});
process.stdout.on("error", () => onOutputEnd());
// Nobody is left to tell that the notes cannot be written.
process.stderr.on("error", () => {});

/** A program that runs for days leaves out its news, rather than hold ever more for a reader who has stopped reading. */
export function isUnread(stream: NodeJS.WriteStream): boolean {
  return stream.writableLength > MAX_UNREAD_BYTES;
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(printable(JSON.stringify(value)));
}

/** Notes and warnings go to standard error, so that results can be piped. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}
