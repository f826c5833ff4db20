/** A fault in a file's content. The caller, which knows the file's name, adds it. */
export class ContentError extends Error {
  readonly line: number | undefined;
  /** What the format calls a line. */
  lineName = "line";

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}
