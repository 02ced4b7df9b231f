import type { Context } from '../../content/context';
import type { Intent } from '../../content/intent';
import { IllegalStateException } from '../../os/exceptions';
import type { Activity } from './activity';

/** What an activity answered. */
export class ActivityResult {
  readonly #resultCode: number;
  readonly #data: Intent | null;

  constructor(resultCode: number, data: Intent | null = null) {
    this.#resultCode = resultCode;
    this.#data = data;
  }

  getResultCode(): number {
    return this.#resultCode;
  }

  getData(): Intent | null {
    return this.#data;
  }

  /** The same as {@link ActivityResult.getData}, under the name that `Instrumentation` uses. */
  getResultData(): Intent | null {
    return this.#data;
  }
}

/** Turns an input into an intent, and the activity's answer into an output. */
export abstract class ActivityResultContract<Input, Output> {
  abstract createIntent(context: Context, input: Input): Intent;

  abstract parseResult(resultCode: number, data: Intent | null): Output;
}

/** Starts what `registerForActivityResult` prepared. */
export interface ActivityResultLauncher<Input> {
  launch(input: Input): void;
  unregister(): void;
}

/** @internal */
export class StartActivityForResult extends ActivityResultContract<Intent, ActivityResult> {
  override createIntent(_context: Context, input: Intent): Intent {
    return input;
  }

  override parseResult(resultCode: number, data: Intent | null): ActivityResult {
    return new ActivityResult(resultCode, data);
  }
}

/** Above the request codes that apps pick by hand. */
const FIRST_REQUEST_CODE = 0x10000;

/**
 * @internal A launcher's request code is its place in the order of registration. That is the same
 * in a new process, so a result finds its callback after process death.
 */
export class ActivityResultRegistry {
  readonly #handlers: (((resultCode: number, data: Intent | null) => void) | null)[] = [];

  constructor(private readonly activity: Activity) {}

  register<Input, Output>(
    contract: ActivityResultContract<Input, Output>,
    callback: (result: Output) => unknown,
  ): ActivityResultLauncher<Input> {
    const { activity } = this;
    if (activity.getLifecycle().isStarted) {
      throw new IllegalStateException(
        `${activity.constructor.name} is attempting to register while it is started. ` +
          'Call registerForActivityResult() in a field initialiser or in onCreate().',
      );
    }
    const index =
      this.#handlers.push((resultCode, data) => callback(contract.parseResult(resultCode, data))) -
      1;
    return {
      launch: (input) =>
        activity.startActivityForResult(
          contract.createIntent(activity, input),
          FIRST_REQUEST_CODE + index,
        ),
      unregister: () => void (this.#handlers[index] = null),
    };
  }

  dispatch(requestCode: number, resultCode: number, data: Intent | null): void {
    this.#handlers[requestCode - FIRST_REQUEST_CODE]?.(resultCode, data);
  }
}
