/** The manual describes what users get, so it reads the built package, and only through its public surface. */
import { Command } from "commander";

export const built = (file: string) => import(new URL(`../../dist/${file}`, import.meta.url).href);

/** The command line as `softbid NAME` sets it up, caught just before it would run. It defines only that one command. */
export async function programFor(name: string): Promise<Command> {
  const { argv } = process;
  const { parseAsync } = Command.prototype;
  let program: Command | undefined;
  process.argv = [process.execPath, "softbid", name];
  Command.prototype.parseAsync = async function (this: Command) {
    program = this;
    return this;
  };
  try {
    await built(`cli.js?${name}`);
  } finally {
    process.argv = argv;
    Command.prototype.parseAsync = parseAsync;
  }
  if (!program) throw new Error(`softbid ${name} did not reach commander's parseAsync, so its flags cannot be read.`);
  return program;
}
