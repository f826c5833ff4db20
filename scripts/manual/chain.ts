import { built } from "./built.ts";
import { code, grouped, literal, table, writtenCells } from "./markdown.ts";

interface Param {
  readonly name: string;
  readonly required: boolean;
  readonly schema: { readonly default?: unknown; readonly maximum?: number; readonly maxItems?: number };
}

interface Method {
  readonly name: string;
  readonly summary: string;
  readonly params: readonly Param[];
}

/** A bound this high is only the width of the field. */
const NO_REAL_LIMIT = 2 ** 32 - 1;

export async function askDevnet(): Promise<{ methods: Method[]; params: Record<string, unknown> }> {
  const devnet = await (await built("lib/node.js")).startDevnet({ mining: false });
  try {
    const [{ methods }, { params }] = [await devnet.client.call("rpc.discover"), await devnet.client.call("genesis")];
    return { methods, params };
  } finally {
    await devnet.stop();
  }
}

function valueText(value: unknown): string {
  if (/^\d+$/.test(String(value))) return grouped(BigInt(String(value)));
  return code(typeof value === "string" ? value : JSON.stringify(value));
}

function paramText({ name, required, schema }: Param): string {
  const limit = schema.maximum ?? schema.maxItems ?? NO_REAL_LIMIT;
  const notes = [
    ...(schema.default === undefined ? [] : [`${valueText(schema.default)} by default`]),
    ...(limit < NO_REAL_LIMIT ? [`up to ${grouped(limit)}`] : []),
  ];
  return `${code(required ? name : `${name}?`)}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
}

export function methodTable(methods: Method[]): string {
  const rows = methods.map(({ name, params, summary }) => [
    code(name),
    params.map(paramText).join(", "),
    literal(summary),
  ]);
  return table(["Method", "Parameters", "For"], rows);
}

export function parameterTable(params: Record<string, unknown>, before: string): string {
  const meanings = writtenCells(before, 2);
  const written = [...meanings.keys()].filter((name) => name in params);
  const names = [...new Set([...written, ...Object.keys(params)])];
  const rows = names.map((name) => [code(name), valueText(params[name]), meanings.get(name) || "TO WRITE"]);
  return table(["Name", "On a default devnet", "Meaning"], rows);
}
