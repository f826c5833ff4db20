import type { StatusView } from "@softbid/client/rpc";
import { html } from "lit-html";
import { nameOf } from "../dev-names.ts";
import { shortened, whole } from "../format.ts";
import { href } from "../route.ts";

export const blockLink = (height: number, label = whole(height)) => html`<a href=${href("block", height)}>${label}</a>`;

export const auctionLink = (height: number, label = whole(height)) =>
  html`<a href=${href("auction", height)}>${label}</a>`;

export const validatorLink = (index: number, label: unknown = `Validator ${index}`) =>
  html`<a class="unbroken" href=${href("validator", index)}>${label}</a>`;

export const idLink = (page: "tx" | "account" | "peer" | "block", id: string, label = shortened(id)) =>
  html`<a class="id" href=${href(page, id)} title=${id}>${label}</a>`;

export const accountLink = (address: string) => idLink("account", address, nameOf(address));

/** In full, with its name if it has one. */
export const fullAccountLink = (address: string) => html`${nameOf(address)} ${idLink("account", address, address)}`;

export const transactionLink = (id: string) => idLink("tx", id, id.slice(0, 8));

/** Without a target it stays in place, so that the keyboard's focus survives reaching the end of a list. */
export const stepLink = (label: string, target: string | false) =>
  html`<a class="button" href=${target || location.hash} aria-disabled=${!target}>${label}</a>`;

export const neighbours = (
  page: "block" | "auction",
  height: number,
  { earliestHeight, height: head }: StatusView,
) => html`
  <nav class="steps" aria-label="Neighbours">
    ${stepLink("← Earlier", height > earliestHeight && href(page, height - 1))}
    ${stepLink("Later →", height < head && href(page, height + 1))}
  </nav>`;
