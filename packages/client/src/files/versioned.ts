import { validate } from "@softbid/chain";
import type * as z from "zod";
import { writeJsonFile } from "./durable-file.ts";
import { readJsonFile } from "./read-json.ts";

/** Of every JSON file that a node or a wallet keeps. */
const FILE_FORMAT = 1;

export function readVersioned<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema> {
  const { format, ...fields } = Object(readJsonFile(path));
  if (Number.isInteger(format) && format > FILE_FORMAT) {
    throw new Error(`${path} has file format ${format}, and this release reads ${FILE_FORMAT}. Upgrade softbid.`);
  }
  if (format !== FILE_FORMAT) {
    throw new Error(`${path} lacks the field "format": ${FILE_FORMAT}. Correct it, or restore it from a copy.`);
  }
  return validate(schema, fields, `${path} needs correcting`);
}

export function writeVersioned(path: string, fields: object, mode?: number): void {
  writeJsonFile(path, { format: FILE_FORMAT, ...fields }, mode);
}
