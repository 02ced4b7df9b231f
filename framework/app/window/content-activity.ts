import { ContextWrapper } from '../../content/context-wrapper';
import { IllegalArgumentException, IllegalStateException } from '../../os/exceptions';
import type { LayoutInflater } from '../../view/layout-inflater';
import type { LayoutParams } from '../../view/layout-params';
import type { View } from '../../view/view';
import { textOf } from '../../view/arguments';
import type { Window } from './window';

/** @internal The key of an activity's window. */
export const WINDOW = Symbol('window');

/** The part of an {@link Activity} that has to do with what its window shows. */
export abstract class ContentActivity extends ContextWrapper {
  /** @internal */
  [WINDOW]: Window | undefined;

  getWindow(): Window {
    if (this[WINDOW]) return this[WINDOW];
    throw new IllegalStateException(
      `${this.constructor.name} has no window yet; move this to onCreate()`,
    );
  }

  getLayoutInflater(): LayoutInflater {
    return this.getWindow().getLayoutInflater();
  }

  /** Call it before `setContentView`. */
  requestWindowFeature(featureId: number): boolean {
    return this.getWindow().requestFeature(featureId);
  }

  /** Shows a layout, such as `R.layout.main`, or a view. */
  setContentView(content: number | View, params?: LayoutParams): void {
    this.getWindow().setContentView(content, params);
  }

  /** Adds a view on top of the content. */
  addContentView(view: View, params?: LayoutParams): void {
    this.getWindow().addContentView(view, params);
  }

  /** The first view with that id. As in Java, the result is null if none has it. */
  findViewById<T extends View = View>(id: number): T {
    return this.getWindow().findViewById<T>(id);
  }

  /** As `findViewById`, but throws if no view has the id. */
  requireViewById<T extends View = View>(id: number): T {
    const view: T | null = this.findViewById<T>(id);
    if (view) return view;
    throw new IllegalArgumentException('ID does not reference a View inside this Activity');
  }

  getCurrentFocus(): View | null {
    return this.getWindow().getCurrentFocus();
  }

  hasWindowFocus(): boolean {
    return this[WINDOW]?.hasFocus ?? false;
  }

  /** At first, the manifest's `android:label`. */
  getTitle(): string {
    return this.getWindow().title;
  }

  /** A number is the id of a string resource. */
  setTitle(title: string | number | null): void {
    this.getWindow().setTitle(textOf(this, title));
  }

  /** Runs after `setContentView` and `addContentView`. */
  onContentChanged(): void {}

  /** Runs once, after the first `onResume`. */
  onAttachedToWindow(): void {}

  /** Runs after `onDestroy`. */
  onDetachedFromWindow(): void {}

  /** The window has the focus while the activity is resumed and shows no dialog or menu. */
  onWindowFocusChanged(_hasFocus: boolean): void {}
}
