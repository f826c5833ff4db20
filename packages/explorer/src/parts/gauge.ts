import { html } from "lit-html";

/** Leaves room to the right of the mark, so that it reads as a line to cross. */
const HEADROOM = 1.5;

interface Gauge {
  /** For a screen reader. */
  readonly name: string;
  readonly label: unknown;
  readonly reading: unknown;
  readonly value: number;
  readonly mark: number | null;
  readonly style: string;
}

/** A bar against a mark. */
export function gauge({ name, label, reading, value, mark, style }: Gauge) {
  const end = Math.max(value, HEADROOM * (mark ?? 0), 1);
  return html`
    <div class="gauge" role="group" aria-label=${name}>
      <span>${label}</span>
      <span>${reading}</span>
      <span class="track" aria-hidden="true">
        <i class=${style} style="width: ${(100 * value) / end}%"></i>
        <b ?hidden=${mark === null} style="left: ${(100 * (mark ?? 0)) / end}%"></b>
      </span>
    </div>`;
}
