import { type StatusView, UnreachableError } from "@softbid/client/rpc";
import { render } from "lit-html";
import { learnNames } from "./dev-names.ts";
import { call } from "./node.ts";
import type { Page } from "./page.ts";
import { loadPage } from "./pages/index.ts";
import { resumeBids } from "./pages/send/outbox.ts";
import { parseRoute } from "./route.ts";
import { shell } from "./shell.ts";

/** A fast chain makes blocks more often than anyone can read them. */
const MIN_REST_MS = 200;

/** Keeps the document in step with the URL and the chain. */
export class Explorer {
  #route = parseRoute(location.hash);
  #status?: StatusView;
  #page?: Page;
  /** The head when the page was loaded, or nothing if the page must be loaded whatever the head. */
  #loadedAt?: string;
  #problem?: "unreachable" | Error;
  #paused = false;
  #arriving = true;
  #latestLoad = 0;
  #loading?: Promise<void>;
  #refreshing = false;
  #refreshAgain = false;

  navigate(): void {
    const previous = this.#route;
    this.#route = parseRoute(location.hash);
    // A filter or a page number leaves the focus and the scroll position alone.
    const samePage = previous.name === this.#route.name && previous.id === this.#route.id;
    if (!samePage || this.#page?.changes !== "never") this.#loadedAt = undefined;
    this.#arriving ||= !samePage;
    this.rememberScroll();
    void this.#load();
    this.#draw();
  }

  /** A page is drawn too late for the browser to restore its place, so each entry of the history keeps its own. */
  rememberScroll(): void {
    if (!this.#arriving) history.replaceState({ scrollY }, "");
  }

  /** One at a time, resting as long as it worked, so that an open tab never takes most of a node's time. */
  async refresh(): Promise<void> {
    if (this.#paused || document.hidden) return;
    this.#refreshAgain = true;
    if (this.#refreshing) return;
    this.#refreshing = true;
    while (this.#refreshAgain && !this.#paused) {
      this.#refreshAgain = false;
      await this.#loading;
      const startedMs = performance.now();
      if (!this.#paused) await this.#load();
      await new Promise((resolve) => setTimeout(resolve, Math.max(MIN_REST_MS, performance.now() - startedMs)));
    }
    this.#refreshing = false;
  }

  /** Overtakes any load that is under way. */
  #load(): Promise<void> {
    const load = ++this.#latestLoad;
    const isLatest = () => load === this.#latestLoad;
    this.#loading = this.#fetch(isLatest)
      .then(
        () => undefined,
        (error: Error) => (error instanceof UnreachableError ? "unreachable" : error),
      )
      .then((problem) => {
        if (!isLatest()) return;
        this.#problem = problem;
        if (problem && this.#arriving) this.#page = undefined;
        this.#draw();
        if (!problem && this.#arriving && this.#loadedAt) this.#arrive();
      });
    return this.#loading;
  }

  async #fetch(isLatest: () => boolean): Promise<void> {
    const route = this.#route;
    const status = await call("status");
    await learnNames(status);
    if (status.genesisHash !== this.#status?.genesisHash) await resumeBids(status.genesisHash);
    const loaded = this.#isStale(status) ? await loadPage(route, status) : undefined;
    if (!isLatest()) return;
    this.#status = status;
    if (!loaded) return;
    if ("redirect" in loaded) return location.replace(loaded.redirect);
    this.#page = loaded;
    this.#loadedAt = status.hash;
  }

  /** A revert takes back even what was final, and so may a devnet that was reset while it was away. */
  #mayHaveRewound({ genesisHash, height, devnet }: StatusView): boolean {
    const last = this.#status;
    if (!last || this.#problem === "unreachable") return true;
    return (
      genesisHash !== last.genesisHash || height < last.height || devnet?.reverts.count !== last.devnet?.reverts.count
    );
  }

  #isStale(status: StatusView): boolean {
    if (this.#mayHaveRewound(status)) return true;
    const changes = this.#loadedAt && this.#page?.changes;
    return changes === "with-each-block" ? status.hash !== this.#loadedAt : changes !== "never";
  }

  #arrive(): void {
    this.#arriving = false;
    scrollTo(0, history.state?.scrollY ?? 0);
    document.querySelector("main")?.focus({ preventScroll: true });
    this.#draw();
  }

  #togglePause(): void {
    this.#paused = !this.#paused;
    this.#draw();
    void this.refresh();
  }

  #draw(): void {
    document.title = this.#page ? `${this.#page.title} · Softbid` : "Softbid";
    const state = { route: this.#route, status: this.#status, page: this.#page, problem: this.#problem };
    const activity = { paused: this.#paused, busy: this.#arriving || !this.#page };
    render(
      shell({ ...state, ...activity }, () => this.#togglePause()),
      document.body,
    );
  }
}
