/** Runs a job once for many requests: when they pause, or at the latest after a while. */
export class Batch {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #firstAt = 0;
  #lastAt = 0;

  constructor(
    private readonly job: () => void,
    private readonly timing: { readonly quietMs: number; readonly atMostMs: number },
  ) {}

  /** Cheap enough to call for every message: it sets no timer while one is running. */
  request(): void {
    this.#lastAt = performance.now();
    if (this.#timer !== undefined) return;
    this.#firstAt = this.#lastAt;
    this.#wait(this.timing.quietMs);
  }

  #wait(ms: number): void {
    this.#timer = setTimeout(() => {
      const { quietMs, atMostMs } = this.timing;
      const left = Math.min(this.#lastAt + quietMs, this.#firstAt + atMostMs) - performance.now();
      if (left >= 1) return this.#wait(left);
      this.#timer = undefined;
      this.job();
    }, ms);
  }
}
