// Checks the direction of imports between the packages and their parts, and that no package outgrows the rest.
import { readFileSync } from "node:fs";
import { importsIn, resolveSource } from "../imports.ts";
import { brokenRules, oversizedPackages } from "./import-rules.ts";
import { projectFiles } from "./project-files.ts";

const isSource = (file: string) => /^packages\/.*\.(ts|mjs)$/.test(file) && !/\.test\.ts$|\/testing\//.test(file);
const edgesOf = (file: string) =>
  importsIn(readFileSync(file, "utf8")).map((each) => ({ ...each, target: resolveSource(file, each.specifier) }));

const sources = projectFiles().filter(isSource);
const faults = [
  ...brokenRules(new Map(sources.map((file) => [file, edgesOf(file)]))),
  ...oversizedPackages(new Map(sources.map((file) => [file, readFileSync(file, "utf8").split("\n").length]))),
];
console.log(faults.join("\n") || `The imports of ${sources.length} files point the right way.`);
process.exitCode = faults.length > 0 ? 1 : 0;
