import { Bundle } from '../../os/bundle';
import type { Activity } from './activity';
import { INTERNALS } from './activity-internals';

const STATE_KEY = 'androidx.lifecycle.SavedStateHandles';

/** The values of a {@link ViewModel} that should survive process death too. */
export class SavedStateHandle {
  /** @internal */
  readonly values: Bundle;

  /** @internal */
  constructor(values: Bundle) {
    this.values = values;
  }

  get<T>(key: string): T | null {
    return this.values.getSerializable<T>(key);
  }

  /** Takes anything that a `Bundle` can hold. */
  set(key: string, value: unknown): void {
    this.values.putSerializable(key, value);
  }

  contains(key: string): boolean {
    return this.values.containsKey(key);
  }

  remove(key: string): void {
    this.values.remove(key);
  }
}

/**
 * State that outlives a relaunch, such as for a rotation, but not the process.
 *
 * @example
 * ```ts
 * const model = new ViewModelProvider(this).get(CounterModel);
 * ```
 */
export abstract class ViewModel {
  /** Runs when the activity is destroyed for any reason but a relaunch. */
  protected onCleared(): void {}
}

/** A view model's class. Its constructor may take a {@link SavedStateHandle}. */
export type ViewModelClass<T extends ViewModel> = new (savedState: SavedStateHandle) => T;

/** Makes view models whose constructors need something else. */
export type ViewModelFactory = (
  modelClass: abstract new (...args: never[]) => ViewModel,
  savedState: SavedStateHandle,
) => ViewModel;

/** Finds an activity's view model of a class, or makes it. */
export class ViewModelProvider {
  readonly #store: ViewModelStore;
  readonly #factory: ViewModelFactory;

  constructor(owner: Activity, factory?: ViewModelFactory) {
    this.#store = owner[INTERNALS].record.viewModels;
    this.#factory =
      factory ?? ((type, state) => new (type as unknown as ViewModelClass<ViewModel>)(state));
  }

  get<T extends ViewModel>(modelClass: new (...args: never[]) => T): T;
  get<T extends ViewModel>(key: string, modelClass: new (...args: never[]) => T): T;
  get(...args: unknown[]): ViewModel {
    const type = args.at(-1) as ViewModelClass<ViewModel>;
    const key = typeof args[0] === 'string' ? args[0] : type.name;
    return this.#store.obtain(key, type, (state) => this.#factory(type, state));
  }
}

/** @internal */
export class ViewModelStore {
  readonly #models = new Map<object, Map<string, ViewModel>>();
  /** A bundle for each key. */
  #handles = new Bundle();

  obtain(key: string, type: object, create: (state: SavedStateHandle) => ViewModel): ViewModel {
    const models = this.#models.get(type) ?? new Map<string, ViewModel>();
    const values = this.#handles.getBundle(key) ?? new Bundle();
    const model = models.get(key) ?? create(new SavedStateHandle(values));
    this.#handles.putBundle(key, values);
    this.#models.set(type, models.set(key, model));
    return model;
  }

  saveTo(outState: Bundle): void {
    if (!this.#handles.isEmpty()) outState.putBundle(STATE_KEY, this.#handles);
  }

  restoreFrom(savedState: Bundle | null): void {
    if (this.#models.size === 0) this.#handles = savedState?.getBundle(STATE_KEY) ?? new Bundle();
  }

  clear(): void {
    for (const models of this.#models.values())
      for (const model of models.values()) model['onCleared']();
    this.#models.clear();
  }
}
