/** A promise that is settled from outside, and that nobody has to listen to. */
export class Readiness<T> {
  readonly promise: Promise<T>;
  isSettled = false;
  #settle!: { resolve(value: T): void; reject(reason: unknown): void };

  constructor() {
    this.promise = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    this.promise.catch(() => undefined);
  }

  resolve(value: T): void {
    this.isSettled = true;
    this.#settle.resolve(value);
  }

  reject(reason: unknown): void {
    this.isSettled = true;
    this.#settle.reject(reason);
  }
}
