/** Undoes a node's set-up in reverse order, once, whether it is stopped or fails. */
export class Lifetime {
  readonly #steps: (() => unknown)[] = [];
  readonly #outcome = Promise.withResolvers<void>();
  #ending: Promise<void> | undefined;

  /** Rejects with the fault, if one ended it. */
  get ended(): Promise<void> {
    return this.#outcome.promise;
  }

  atEnd(step: () => unknown): void {
    this.#steps.unshift(step);
  }

  end(fault?: Error): Promise<void> {
    this.#ending ??= this.#unwind(fault);
    return this.#ending;
  }

  async #unwind(fault: Error | undefined): Promise<void> {
    for (const step of this.#steps) {
      try {
        await step();
      } catch {
        // A step that fails must not keep the others from freeing their ports and locks.
      }
    }
    if (fault) this.#outcome.reject(fault);
    else this.#outcome.resolve();
  }
}
