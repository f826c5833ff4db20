import { createRequire } from "node:module";
import { relative, resolve, sep } from "node:path";

export interface Import {
  readonly specifier: string;
  /** Whether it is erased from the JavaScript. */
  readonly typeOnly: boolean;
}

// TypeScript 7 has no stable parser API, and esbuild drops type imports. The formatter keeps the syntax regular.
const IMPORT = /^(?:import|export) (type )?(?:[\w\s,*$]|\{[^}]*\})*?from "([^"]+)"|(?:^import |\bimport\()"([^"]+)"/gm;

export function importsIn(code: string): Import[] {
  return [...code.matchAll(IMPORT)].map(([, type, from, bare]) => ({ specifier: from ?? bare, typeOnly: !!type }));
}

/** The workspace file that an import names, as a path from the root. Nothing for Node's and third-party modules. */
export function resolveSource(importer: string, specifier: string): string | undefined {
  if (!/^(\.|#|@softbid\/)/.test(specifier)) return undefined;
  return relative(".", createRequire(resolve(importer)).resolve(specifier)).replaceAll(sep, "/");
}
