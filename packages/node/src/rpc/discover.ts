import type { OpenRpcDocument } from "@softbid/client/rpc";
import * as z from "zod";
import manifest from "../../../../package.json" with { type: "json" };
import { builtFile } from "./built-file.ts";
import type { Signature } from "./method.ts";

function describeParam([name, schema]: [string, z.core.$ZodType]) {
  const { $schema, ...described } = z.toJSONSchema(schema, { io: "input", target: "draft-7", unrepresentable: "any" });
  return { name, required: !z.safeParse(schema, undefined).success, schema: described };
}

/** The build makes them from the types of `softbid/client`. */
async function resultSchemas(): Promise<{ results: Record<string, object>; components: Record<string, object> }> {
  const file = await builtFile("result-schemas.json");
  if (!file) throw new Error("the schemas of the results are not built. Run npm run build.");
  return JSON.parse(file.toString());
}

export async function openRpcDocument(
  methods: Record<string, Pick<Signature, "summary" | "shape">>,
): Promise<OpenRpcDocument> {
  const { results, components } = await resultSchemas();
  return {
    openrpc: "1.3.2",
    info: { title: "Softbid", version: manifest.version },
    methods: Object.entries(methods).map(([name, { summary, shape }]) => ({
      name,
      summary,
      paramStructure: "either",
      params: Object.entries(shape).map(describeParam),
      result: { name: "result", schema: results[name] },
    })),
    components: { schemas: components },
  };
}
