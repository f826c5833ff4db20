import { html } from "lit-html";

export type Tone = "good" | "bad" | "waiting" | "plain";
type Entry = readonly [label: string, value: unknown];

export const badge = (text: string, tone: Tone) => html`<span class="badge ${tone}">${text}</span>`;

export const code = (text: string) => html`<span class="id">${text}</span>`;

export const heading = (title: string, beside?: unknown, actions?: unknown) =>
  html`<div class="heading"><h1>${title}</h1>${beside}${actions}</div>`;

export const card = (title: string, content: unknown) =>
  html`<section class="card" aria-label=${title}><h2>${title}</h2>${content}</section>`;

const entries = (list: readonly (Entry | false)[]) =>
  list.map((entry) => entry && html`<div><dt>${entry[0]}</dt><dd>${entry[1]}</dd></div>`).filter(Boolean);

/** A row of headline figures. */
export const figures = (...list: (Entry | false)[]) => html`<dl class="figures">${entries(list)}</dl>`;

/** Labelled values, one to a line. */
export const facts = (...list: (Entry | false)[]) => html`<dl class="facts">${entries(list)}</dl>`;

export const legend = (...keys: (readonly [style: string, label: string] | false)[]) =>
  html`<ul class="legend">${keys.filter((key) => key !== false).map(([style, label]) => html`<li><i class="key ${style}"></i>${label}</li>`)}</ul>`;
