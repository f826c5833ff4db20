import { expect, test, vi } from "vitest";
import * as z from "zod";
import { warnOfUnknown } from "./naming.ts";
import { checkOptions, oneOf, whole } from "./schemas.ts";

const schema = z.strictObject({
  blockTimeMs: whole(0, 9).default(1),
  dir: z.string().optional(),
  cheats: z.array(z.object({ kind: oneOf(["a", "b"]) })).optional(),
});

test.each([
  [{ blockTimeMs: 1.5 }, "blockTimeMs", "--block-time", " must be a whole number from 0 to 9, not 1.5."],
  [{ blockTimeMs: "--dir" }, "blockTimeMs", "--block-time", ' must be a whole number from 0 to 9, not "--dir".'],
  [{ dir: Object.create(null) }, "dir", "--dir", " must be of type string, not an object."],
  [{ cheats: [{ kind: "c" }] }, "cheats", "--cheats", '.0.kind must be one of a, b, not "c".'],
  [{ blocktime: 1 }, "", "", 'unknown option "blocktime". Use blockTimeMs, dir, cheats.'],
  [[], "", "", "give the options as an object."],
])("a fault names the field to a program, and the flag to a person (%#)", (options, field, flag, rest) => {
  expect(() => checkOptions(schema, options)).toThrow(
    expect.objectContaining({ message: field + rest, forCommand: flag + rest }),
  );
});

test("an undefined option counts as left out", () => {
  expect(checkOptions(schema, { blockTimeMs: undefined, other: undefined })).toEqual({ blockTimeMs: 1 });
});

test("an unknown field is warned of once", () => {
  const warned = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  for (const amount of [1, 2]) warnOfUnknown("a parcel", { amount, slot: 2 }, ["amount", "slots"], "field");
  expect(warned.mock.calls).toEqual([['a parcel has no field "slot". It takes amount, slots.']]);
  warned.mockRestore();
});
