import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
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

test("the README lists every page", () => {
  const listed = linksIn("README.md").map(({ target }) => target);
  expect(PAGES.slice(1).filter((page) => !listed.includes(page))).toEqual([]);
});
