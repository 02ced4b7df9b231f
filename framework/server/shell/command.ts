import type { FullSystem } from '../other-services';

/** One form of a shell command. The same table runs it and gives its help. */
export interface Command {
  /** The words that select it, such as `am start`. */
  readonly name: string;
  /** What may follow them. */
  readonly usage: string;
  readonly summary: string;
  /** Returns the lines to print. Throwing prints the error, and exits with a failure. */
  run(
    args: Arguments,
    system: FullSystem,
  ): readonly string[] | void | Promise<readonly string[] | void>;
}

/** The command was typed wrongly, so its usage is printed too. */
export class UsageError extends Error {}

/** The command ran and failed, with words of its own. */
export class CommandFailure extends Error {
  constructor(
    message: string,
    /** What it had printed before it failed. */
    readonly stdout: readonly string[] = [],
  ) {
    super(message);
  }
}

/** The words after a command's name, taken from the front. */
export class Arguments {
  readonly #words: string[];

  constructor(words: readonly string[]) {
    this.#words = [...words];
  }

  /** The next word, if it is an option. */
  option(): string | undefined {
    return /^-./.test(this.#words[0] ?? '') ? this.#words.shift() : undefined;
  }

  optional(): string | undefined {
    return this.#words.shift();
  }

  required(what: string): string {
    const word = this.#words.shift();
    if (word === undefined) throw new UsageError(`Argument expected: ${what}`);
    return word;
  }

  /** Decimal, or hexadecimal after `0x`. */
  integer(what: string): number {
    const word = this.required(what);
    if (!/^(-?\d{1,15}|0x[\da-f]{1,12})$/i.test(word))
      throw new UsageError(`${what} must be a whole number, not "${word}"`);
    return Number(word);
  }

  oneOf<T extends string>(what: string, choices: readonly T[]): T {
    const word = this.required(what) as T;
    if (!choices.includes(word))
      throw new UsageError(`${what} must be one of ${choices.join(', ')}, not "${word}"`);
    return word;
  }

  rest(): string[] {
    return this.#words.splice(0);
  }

  /** The last argument. */
  last(what: string): string {
    const word = this.required(what);
    this.end();
    return word;
  }

  end(): void {
    if (this.#words.length > 0) throw new UsageError(`Unexpected argument: ${this.#words[0]}`);
  }
}

export function unknownOption(option: string): UsageError {
  return new UsageError(`Unknown option: ${option}`);
}
