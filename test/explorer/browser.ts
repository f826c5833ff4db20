/** Drives the Chromium that is installed on this machine. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const PATIENCE_MS = 60_000;

const executablePath =
  process.env.SOFTBID_CHROMIUM ||
  NAMES.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name))).find((path) =>
    existsSync(path),
  );

let browser: Browser;

/** A suite that shares one browser, and is skipped without one. */
export function describeInBrowser(name, body) {
  if (!executablePath) {
    console.warn(`Skipping "${name}": Chromium is not on the PATH. Install it, or set SOFTBID_CHROMIUM to its path.`);
  }
  describe.skipIf(!executablePath)(name, () => {
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath });
    });
    afterAll(() => browser?.close());
    body();
  });
}

/** A tab for the running test, which fails if the page throws, breaks its content policy or calls another origin. */
export async function openTab(origin, options = {}) {
  const context = await browser.newContext({ baseURL: origin, reducedMotion: "reduce", ...options });
  const page = await context.newPage();
  const faults = [];
  page.setDefaultTimeout(PATIENCE_MS);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on("request", (request) => new URL(request.url()).origin !== origin && faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return page;
}

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** Waits until the page with this title has loaded. */
export const arrival = (page, title) => page.locator(`main[aria-busy=false][aria-label="${title}"]`).waitFor();

export async function visit(page, route, title) {
  await page.goto(`/#/${route}`);
  await arrival(page, title);
}

export const card = (page, name) => page.getByRole("region", { name, exact: true });

export const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, " ").trim();

export const commas = (amount) => `${amount}`.replace(/\B(?=(\d{3})+$)/g, ",");

/** The labelled values under a locator. */
export const factsIn = (locator) =>
  locator
    .locator("dt")
    .evaluateAll((terms) => Object.fromEntries(terms.map((dt) => [dt.textContent, dt.nextElementSibling.textContent])));

export const rowsIn = (locator) =>
  locator
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((td) => td.textContent.trim())));

/** Reads a plot's dots back through its axes, from left to right. */
export async function dotsIn(locator, kind) {
  await locator.locator("fitted-plot svg").waitFor();
  return locator.locator("fitted-plot").evaluate((plot, kind) => {
    const svg = plot.querySelector("svg");
    const read = (dot, axis) => svg.scale(axis).invert(Number(dot.getAttribute(`c${axis}`)));
    return [...svg.querySelectorAll(`.${kind} circle`)].map((dot) => [read(dot, "x"), read(dot, "y")]);
  }, kind);
}

/** Reads a plot's bars back through its axes, each as `[left, right, bottom, top]` in whole numbers. */
export async function barsIn(locator, kind) {
  await locator.locator("fitted-plot svg").waitFor();
  return locator.locator("fitted-plot svg").evaluate((svg, kind) => {
    const read = (axis, pixels) => pixels.map((pixel) => Math.abs(Math.round(svg.scale(axis).invert(pixel))));
    return [...svg.querySelectorAll(`.${kind} rect`)].map((bar) => {
      const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => Number(bar.getAttribute(name)));
      return [...read("x", [x, x + width]), ...read("y", [y + height, y])];
    });
  }, kind);
}
