import type * as z from "zod";
import { validate } from "../encoding/validate.ts";
import { writeJsonFile } from "./durable-file.ts";
import { readJsonFile } from "./read-json.ts";

/** Of every JSON file that a node or a wallet keeps. */
const FILE_FORMAT = 1;

export function readVersioned<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema> {
  const { format, ...fields } = Object(readJsonFile(path));
  if (format !== FILE_FORMAT) {
    const remedy = format > FILE_FORMAT ? "Upgrade softbid" : "Restore it from a copy";
    throw new Error(`${path} is not in file format ${FILE_FORMAT}, which this release reads. ${remedy}.`);
  }
  return validate(schema, fields, `${path} needs correcting`);
}

export function writeVersioned(path: string, fields: object, mode?: number): void {
  writeJsonFile(path, { format: FILE_FORMAT, ...fields }, mode);
}
