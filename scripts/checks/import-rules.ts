import type { Import } from "../imports.ts";

/** `target` is the workspace file that is imported, if it is one. */
export type Edge = Import & { readonly target: string | undefined };
/** The imports of each source file, by its path from the root. */
export type Graph = ReadonlyMap<string, readonly Edge[]>;

const MAY_IMPORT: Record<string, readonly string[]> = {
  cli: ["node", "mechanism", "crypto"],
  node: ["mechanism", "crypto"],
  explorer: ["mechanism"],
};
const MAY_IMPORT_TYPES: Record<string, readonly string[]> = { explorer: ["node"] };

/** What a part may load at run time, directly or through other files. */
const LOAD_RULES = [
  {
    part: /^packages\/(mechanism|node\/src\/(chain|consensus|mempool))\//,
    allows: (module: string) => /^(@stdlib\/|@noble\/|@scure\/|(highs|micro-packed|zod|node:crypto)$)/.test(module),
    // It loads native code, and reads nothing else.
    trusts: /^packages\/crypto\//,
    reason: "logic does no I/O",
  },
  {
    part: /^packages\/node\/src\/client\//,
    allows: (module: string) => !/libp2p|level/.test(module),
    reason: "the client loads neither libp2p nor LevelDB",
  },
];

const packageOf = (file: string) => (file.startsWith("packages/") ? file.split("/")[1] : "the root");

function* wrongDirections(graph: Graph): Generator<string> {
  for (const [file, edges] of graph) {
    for (const { target, typeOnly } of edges) {
      if (!target || target === "package.json") continue;
      const [from, to] = [packageOf(file), packageOf(target)];
      if (from === to || MAY_IMPORT[from]?.includes(to)) continue;
      if (!MAY_IMPORT_TYPES[from]?.includes(to)) yield `${file} → ${target}: ${from} may not import ${to}`;
      else if (!typeOnly) yield `${file} → ${target}: ${from} may take only types from ${to}`;
    }
  }
}

function* forbiddenLoads(graph: Graph): Generator<string> {
  for (const { part, allows, trusts, reason } of LOAD_RULES) {
    const routes = new Map([...graph.keys()].filter((file) => part.test(file)).map((file) => [file, file]));
    for (const [file, route] of routes) {
      for (const { specifier, target, typeOnly } of graph.get(file) ?? []) {
        if (typeOnly) continue;
        if (!target && !allows(specifier)) yield `${route} → ${specifier}: ${reason}`;
        if (target && !routes.has(target) && !trusts?.test(target)) routes.set(target, `${route} → ${target}`);
      }
    }
  }
}

export function brokenRules(graph: Graph): string[] {
  return [...wrongDirections(graph), ...forbiddenLoads(graph)];
}
