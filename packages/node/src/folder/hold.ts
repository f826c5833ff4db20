/** A restored validator cannot know what it signed after its backup was taken, so it signs nothing while this file is there. */
import { existsSync } from "node:fs";
import { readVersioned, writeVersioned } from "@softbid/client/files";
import * as z from "zod";
import { pathsIn } from "./layout.ts";

/** With `signNow`, its operator has taken the risk, since the chain cannot go on without it. */
const holdSchema = z.strictObject({ signNow: z.boolean() });

export type Hold = z.output<typeof holdSchema>;

export function readHold(dir: string): Hold | undefined {
  const path = pathsIn(dir).hold;
  return existsSync(path) ? readVersioned(path, holdSchema) : undefined;
}

export function writeHold(dir: string, hold: Hold): void {
  writeVersioned(pathsIn(dir).hold, hold);
}
