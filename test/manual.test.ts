import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const PAGES = [
  "README.md",
  ...readdirSync("docs", { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const PUBLISHED = /^(README\.md$|LICENSE$|docs\/|examples\/)/;

const proseOf = (page) => readFileSync(page, "utf8").replace(/```.*?```/gs, "");
const anchorsIn = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

function linksIn(page) {
  return [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

test.each(PAGES)("every link in %s works in the published package", (page) => {
  const isLive = ({ target, anchor }) =>
    PUBLISHED.test(target) && existsSync(target) && (!anchor || anchorsIn(target).includes(anchor));
  expect(linksIn(page).filter((link) => !isLive(link))).toEqual([]);
});

test("the index lists every page", () => {
  const listed = linksIn("docs/README.md").map(({ target }) => target);
  expect(PAGES.filter((page) => !page.endsWith("README.md") && !listed.includes(page))).toEqual([]);
});

test("every page that the code points to exists", () => {
  const sources = [...readdirSync("packages").map((name) => `packages/${name}/src`), "examples"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
  );
  const pointers = sources
    .filter((file) => /\.(ts|mjs|html|py)$/.test(file))
    .flatMap((file) => readFileSync(file, "utf8").match(/\bdocs\/[\w/-]+\.md/g) ?? []);
  expect(pointers.filter((page) => !PAGES.includes(page))).toEqual([]);
});

test("the generated parts, and the stored results, match the code", () => {
  const args = ["--import", "tsx", "scripts/manual/generate.ts", "--check"];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(status, stderr).toBe(0);
});
