import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";

async function importModule(path: string): Promise<{ default?: unknown }> {
  const url = pathToFileURL(path).href;
  if (!/\.[cm]?ts$/.test(path)) return import(url);
  const { tsImport } = await import("tsx/esm/api");
  const loaded = await tsImport(url, import.meta.url);
  // Outside a package of ES modules, TypeScript compiles to CommonJS, which nests the default export.
  return loaded.default?.__esModule ? loaded.default : loaded;
}

/** Runs the module with the caller's privileges. `adopt` checks what it exports. */
export async function importRule<Rule>(path: string, adopt: (exported: unknown) => Rule): Promise<Rule> {
  const remedy = "Give --rule the path of a JavaScript or TypeScript module.";
  if (!existsSync(path)) throw new Error(`${path}: no such file. ${remedy}`);
  const loaded = await importModule(path).catch((error) => {
    throw new Error(`${path} did not load: ${error?.message ?? error}. ${remedy}`);
  });
  try {
    return adopt(loaded.default);
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}
