import type { StatusView } from "@softbid/client/rpc";
import type { TemplateResult } from "lit-html";
import type { Route } from "./route.ts";

export interface Page {
  readonly title: string;
  /** When it has to be loaded again. */
  readonly changes: "never" | "with-each-block" | "at-any-time";
  /** Takes the latest query and status, which a page that never changes was not loaded with. */
  view(query: URLSearchParams, status: StatusView): TemplateResult;
}

interface Redirect {
  readonly redirect: string;
}

export type Loader = (route: Route, status: StatusView) => Promise<Page | Redirect>;

/** The URL names something that the chain does not have. */
export class MissingError extends Error {}
