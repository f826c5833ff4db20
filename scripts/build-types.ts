// Writes the declarations that the package's entries reach to dist/types.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { importsIn, resolveSource } from "./imports.ts";

const declarationIn = (folder: string, source: string) =>
  join(folder, posix.relative("packages", source).replace(/\.ts$/, ".d.ts"));

/** The workspace's packages are not published, so imports of them become relative. */
function publish(source: string, emitted: string, reached: Set<string>): void {
  let text = readFileSync(declarationIn(emitted, source), "utf8");
  for (const { specifier } of importsIn(text)) {
    const target = resolveSource(source, specifier);
    if (!target) continue;
    reached.add(target);
    const path = posix.relative(posix.dirname(source), target).replace(/\.ts$/, ".js");
    text = text.replaceAll(`"${specifier}"`, `"${path.startsWith(".") ? path : `./${path}`}"`);
  }
  const file = declarationIn("dist/types", source);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

const emitted = mkdtempSync(join(tmpdir(), "softbid-types-"));
try {
  const tsc = ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json", "--outDir", emitted];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });
  rmSync("dist/types", { recursive: true, force: true });
  const reached = new Set<string>(JSON.parse(readFileSync("tsconfig.types.json", "utf8")).files);
  for (const source of reached) publish(source, emitted, reached);
} finally {
  rmSync(emitted, { recursive: true });
}
