import { type PlotOptions, plot } from "@observablehq/plot";
import { html } from "lit-html";

/** Draws at its own width, since scaling a drawing would scale its text too. */
class FittedPlot extends HTMLElement {
  readonly #observer = new ResizeObserver(() => this.#draw());
  #options?: PlotOptions;
  #drawing?: ReturnType<typeof plot>;

  set options(options: PlotOptions) {
    this.#options = options;
    this.#draw();
  }

  /** The value on the x axis under a pointer. */
  xUnder({ clientX }: PointerEvent): number | undefined {
    return this.#drawing?.scale("x")?.invert?.(clientX - this.getBoundingClientRect().left);
  }

  connectedCallback(): void {
    this.#observer.observe(this);
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
  }

  #draw(): void {
    if (!this.#options || !this.clientWidth) return;
    const frame = { width: this.clientWidth, height: this.clientHeight, marginTop: 24, marginBottom: 38 };
    this.#drawing = plot({ ...frame, marginLeft: 52, style: "font: inherit", ...this.#options });
    this.#drawing.ariaHidden = "true";
    this.replaceChildren(this.#drawing);
  }
}

customElements.define("fitted-plot", FittedPlot);

export function fittedPlot(description: string, options: PlotOptions, onPoint?: (x: number) => void) {
  const point = (event: PointerEvent) => {
    const x = (event.currentTarget as FittedPlot).xUnder(event);
    if (x !== undefined) onPoint?.(x);
  };
  return html`<fitted-plot role="img" aria-label=${description} .options=${options} @pointermove=${point} @pointerdown=${point}></fitted-plot>`;
}
