import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
const APACHE_BY_NAME =
  "These ship no licence file, and are used under the Apache License 2.0, whose text is in this file.";
const RULE = "=".repeat(80);

function bundledFolders(metafiles: readonly Metafile[]): string[] {
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs)),
  );
  return [...new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []))].sort();
}

/** The licence of every package with code in the bundles. Packages with the same text share one copy. */
export function licenceNotices(metafiles: readonly Metafile[]): string {
  const packagesByText = new Map<string, string[]>();
  for (const folder of bundledFolders(metafiles)) {
    const read = (file: string) => readFileSync(join(folder, file), "utf8").trim();
    const { name, version, license } = JSON.parse(read("package.json"));
    const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
    const isApache = /^Apache-2\.0( OR |$)/.test(license);
    if (files.length === 0 && !isApache)
      throw new Error(`${name} has no licence file. Make it a dependency of the root package.`);
    const text = files.sort().map(read).join("\n\n") || APACHE_BY_NAME;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name}@${version}`]);
  }
  const sections = [...packagesByText].map(([text, names]) => [RULE, ...names, RULE, "", text].join("\n"));
  return `${["The files in this folder include code from the packages below.", ...sections].join("\n\n")}\n`;
}
