import type { OpenRpcDocument } from "@softbid/client/rpc";
import * as z from "zod";
import manifest from "../../../../package.json" with { type: "json" };
import type { Signature } from "./method.ts";

function describeParam([name, schema]: [string, z.core.$ZodType]) {
  const { $schema, ...described } = z.toJSONSchema(schema, { io: "input", target: "draft-7", unrepresentable: "any" });
  return { name, required: !z.safeParse(schema, undefined).success, schema: described };
}

/** Results are only named here, since no schema checks them. Their fields are in the types of `softbid/client`. */
export function openRpcDocument(methods: Record<string, Pick<Signature, "summary" | "shape">>): OpenRpcDocument {
  return {
    openrpc: "1.3.2",
    info: { title: "Softbid", version: manifest.version },
    methods: Object.entries(methods).map(([name, { summary, shape }]) => ({
      name,
      summary,
      paramStructure: "either",
      params: Object.entries(shape).map(describeParam),
      result: { name: "result", schema: {} },
    })),
  };
}
