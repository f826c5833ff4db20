import type { Import } from "../imports.ts";

/** `target` is the workspace file that is imported, if it is one. */
export type Edge = Import & { readonly target: string | undefined };
/** The imports of each source file, by its path from the root. */
export type Graph = ReadonlyMap<string, readonly Edge[]>;

/** From the top down. A package may import those below it. */
const FLOORS = [
  "cli",
  "explorer",
  "devnet",
  "lab",
  "bid-files",
  "node",
  "client",
  "chain",
  "mechanism",
  "crypto",
  "options",
];
/** The explorer runs in a browser, so it has less. */
const EXPLORER_IMPORTS = ["client", "mechanism", "crypto"];

/** What a part may load at run time, directly or through other files. */
const LOAD_RULES = [
  {
    part: /^packages\/(mechanism|chain|node\/src\/(application|consensus|engines\/builtin|escrow|mempool|replica|sync))\//,
    allows: (module: string) => /^(@stdlib\/|@noble\/|@scure\/|(micro-packed|zod|node:crypto)$)/.test(module),
    // It loads native code, and reads nothing else.
    trusts: /^packages\/crypto\//,
    reason: "logic does no I/O and runs no solver",
  },
  {
    part: /^packages\/client\//,
    allows: (module: string) => !/libp2p|level/.test(module),
    reason: "the client loads neither libp2p nor LevelDB",
  },
];

const packageOf = (file: string) => (file.startsWith("packages/") ? file.split("/")[1] : "the root");

function* wrongDirections(graph: Graph): Generator<string> {
  for (const [file, edges] of graph) {
    for (const { target } of edges) {
      if (!target || target === "package.json") continue;
      const [from, to] = [packageOf(file), packageOf(target)];
      if (from === to) continue;
      const isAllowed =
        from === "explorer"
          ? EXPLORER_IMPORTS.includes(to)
          : FLOORS.includes(from) && FLOORS.indexOf(from) < FLOORS.indexOf(to);
      if (!isAllowed) yield `${file} → ${target}: ${from} may not import ${to}`;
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

/** Imports of types count too, since a reader must follow those as well. */
function* circles(imports: ReadonlyMap<string, ReadonlySet<string>>): Generator<string> {
  const done = new Set<string>();
  function* from(file: string, route: readonly string[]): Generator<string> {
    if (route.includes(file))
      yield `${[...route.slice(route.indexOf(file)), file].join(" → ")}: imports run in a circle`;
    if (route.includes(file) || done.has(file)) return;
    for (const target of imports.get(file) ?? []) yield* from(target, [...route, file]);
    done.add(file);
  }
  for (const file of imports.keys()) yield* from(file, []);
}

/** The two files or folders, side by side in one folder, that an import leads from and to. */
function siblingsOf(file: string, target: string): string[] {
  const paths = [file.split("/"), target.split("/")];
  const depth = paths[0].findIndex((name, index) => name !== paths[1][index]) + 1;
  return paths.map((path) => path.slice(0, depth).join("/"));
}

/** Each folder counts as one among its siblings, so that folders too import one way, at every depth. */
function betweenSiblings(graph: Graph): Map<string, Set<string>> {
  const imports = new Map<string, Set<string>>();
  for (const [file, edges] of graph) {
    for (const { target } of edges) {
      if (!target || packageOf(target) !== packageOf(file)) continue;
      const [from, to] = siblingsOf(file, target);
      imports.set(from, (imports.get(from) ?? new Set()).add(to));
    }
  }
  return imports;
}

/** Takes the number of lines in each source file. */
export function oversizedPackages(lines: ReadonlyMap<string, number>): string[] {
  const linesIn = (name?: string) =>
    [...lines].reduce((total, [file, count]) => total + (!name || packageOf(file) === name ? count : 0), 0);
  return FLOORS.filter((name) => 3 * linesIn(name) > linesIn()).map(
    (name) => `${name} holds ${linesIn(name)} of ${linesIn()} lines, which is over a third`,
  );
}

export function brokenRules(graph: Graph): string[] {
  return [...wrongDirections(graph), ...forbiddenLoads(graph), ...new Set(circles(betweenSiblings(graph)))];
}
