import { IllegalArgumentException } from '../../os/exceptions';
import { Handler } from '../../os/handler';
import { Looper } from '../../os/looper';
import type { LifecycleEventObserver, LifecycleOwner } from './lifecycle';

/** Told of a {@link LiveData}'s value. */
export type Observer<T> = (value: T) => unknown;

const NO_VERSION = -1;

interface Subscription {
  /** Null for one that observes forever. */
  readonly owner: LifecycleOwner | null;
  readonly deliver: () => void;
  readonly onLifecycle: LifecycleEventObserver;
  isActive: boolean;
  /** The last version that it was given. */
  version: number;
}

/**
 * A value that tells its observers when it is set, but only while their activity is started. One
 * that missed some values gets the latest when it starts again.
 *
 * @example
 * ```ts
 * model.count.observe(this, (count) => label.setText(`${count}`));
 * ```
 */
export abstract class LiveData<T> {
  readonly #subscriptions = new Map<unknown, Subscription>();
  #value: T | null = null;
  #version = NO_VERSION;
  #posted: { value: T } | null = null;
  #activeCount = 0;
  /** Whether `onActive` has run more lately than `onInactive`. */
  #isActive = false;
  #isChangingActivity = false;
  #isDispatching = false;
  #isDispatchStale = false;

  /** With no argument it has no value, and observers hear nothing until it is given one. */
  constructor(...initial: [] | [value: T]) {
    if (initial.length === 0) return;
    this.#value = initial[0];
    this.#version++;
  }

  /** Null until it has one. A posted value counts only once it has been set. */
  getValue(): T | null {
    return this.#value;
  }

  /** Whether it has been given a value, which may be null. */
  isInitialized(): boolean {
    return this.#version !== NO_VERSION;
  }

  /** Observes while `owner` is started, and until it is destroyed. */
  observe(owner: LifecycleOwner, observer: Observer<T>): void {
    const lifecycle = owner.getLifecycle();
    if (lifecycle.getCurrentState() === 'DESTROYED') return;
    const added = this.#add(owner, observer);
    if (added) lifecycle.addObserver(added.onLifecycle);
  }

  /** Observes until `removeObserver`. */
  observeForever(observer: Observer<T>): void {
    const added = this.#add(null, observer);
    if (added) this.#setActive(added, true);
  }

  removeObserver(observer: Observer<T>): void {
    this.#remove(observer);
  }

  /** Removes all that observe with this owner. */
  removeObservers(owner: LifecycleOwner): void {
    for (const [observer, subscription] of this.#subscriptions)
      if (subscription.owner === owner) this.#remove(observer);
  }

  hasObservers(): boolean {
    return this.#subscriptions.size > 0;
  }

  hasActiveObservers(): boolean {
    return this.#activeCount > 0;
  }

  /** Tells the active observers at once, even if the value is the same as before. */
  protected setValue(value: T): void {
    this.#value = value;
    this.#version++;
    this.#dispatch(null);
  }

  /** Sets the value in a later message. Of several that are posted before then, the last is set. */
  protected postValue(value: T): void {
    if (this.#posted) return void (this.#posted.value = value);
    const posted = (this.#posted = { value });
    new Handler(Looper.getMainLooper()).post(() => {
      this.#posted = null;
      this.setValue(posted.value);
    });
  }

  /** Runs when it gains its first active observer. */
  protected onActive(): void {}

  /** Runs when it loses its last active observer. */
  protected onInactive(): void {}

  /** @returns null if it observes already */
  #add(owner: LifecycleOwner | null, observer: Observer<T>): Subscription | null {
    const known = this.#subscriptions.get(observer);
    if (known?.owner === owner) return null;
    if (known)
      throw new IllegalArgumentException('Cannot add the same observer with different lifecycles');
    const subscription: Subscription = {
      owner,
      deliver: () => observer(this.#value as T),
      onLifecycle: (source) => {
        const lifecycle = source.getLifecycle();
        if (lifecycle.getCurrentState() === 'DESTROYED') this.#remove(observer);
        else this.#setActive(subscription, lifecycle.isStarted);
      },
      isActive: false,
      version: NO_VERSION,
    };
    this.#subscriptions.set(observer, subscription);
    return subscription;
  }

  #remove(observer: unknown): void {
    const subscription = this.#subscriptions.get(observer);
    if (!subscription) return;
    this.#subscriptions.delete(observer);
    subscription.owner?.getLifecycle().removeObserver(subscription.onLifecycle);
    this.#setActive(subscription, false);
  }

  #setActive(subscription: Subscription, isActive: boolean): void {
    if (subscription.isActive === isActive) return;
    subscription.isActive = isActive;
    this.#activeCount += isActive ? 1 : -1;
    this.#reportActivity();
    if (subscription.isActive) this.#dispatch(subscription);
  }

  /** `onActive` and `onInactive` may add and remove observers, but never run inside each other. */
  #reportActivity(): void {
    if (this.#isChangingActivity) return;
    this.#isChangingActivity = true;
    try {
      while (this.#isActive !== this.#activeCount > 0) {
        this.#isActive = !this.#isActive;
        if (this.#isActive) this.onActive();
        else this.onInactive();
      }
    } finally {
      this.#isChangingActivity = false;
    }
  }

  /** A value that an observer sets starts the round again, so the rest never see the older one. */
  #dispatch(only: Subscription | null): void {
    if (this.#isDispatching) return void (this.#isDispatchStale = true);
    this.#isDispatching = true;
    try {
      let round: Iterable<Subscription> = only ? [only] : this.#subscriptions.values();
      do {
        this.#isDispatchStale = false;
        for (const subscription of round) {
          this.#notify(subscription);
          if (this.#isDispatchStale) break;
        }
        round = this.#subscriptions.values();
      } while (this.#isDispatchStale);
    } finally {
      this.#isDispatching = false;
    }
  }

  #notify(subscription: Subscription): void {
    if (!subscription.isActive) return;
    // Its owner may have stopped, and the news not have reached it yet.
    if (subscription.owner?.getLifecycle().isStarted === false)
      return this.#setActive(subscription, false);
    if (subscription.version === this.#version) return;
    subscription.version = this.#version;
    subscription.deliver();
  }
}

/** A {@link LiveData} that anyone may set. */
export class MutableLiveData<T> extends LiveData<T> {
  override setValue(value: T): void {
    super.setValue(value);
  }

  override postValue(value: T): void {
    super.postValue(value);
  }
}
