import { ContextWrapper } from '../../content/context-wrapper';
import { IllegalStateException } from '../../os/exceptions';
import { KeyCode } from '../../protocol/display';
import { LayoutInflater } from '../../view/layout-inflater';
import type { LayoutParams } from '../../view/layout-params';
import type { View } from '../../view/view';
import type { ViewRoot } from '../../view/view-root';
import { Window } from './window';

/** @internal What the framework calls on an activity's window side. */
export const ATTACH_WINDOW = Symbol('attachWindow');
/** @internal */
export const PRESS_KEY = Symbol('pressKey');

/** @internal What a window is told of its activity's entry in the manifest. */
export interface WindowAttributes {
  readonly title: string;
  /** Whether it has a `parentActivityName`, and so an Up button. */
  readonly hasParent: boolean;
}

/** The half of an {@link Activity} that has to do with its window: content, title and input. */
export abstract class WindowedActivity extends ContextWrapper {
  #window: Window | undefined;
  #title = '';

  abstract onBackPressed(): void;

  abstract onNavigateUp(): boolean;

  abstract finish(): void;

  /** Runs before each key or touch is handled, and before `onUserLeaveHint`. */
  onUserInteraction(): void {}

  getWindow(): Window {
    if (this.#window) return this.#window;
    throw new IllegalStateException(
      `${this.constructor.name} has no window yet; move this to onCreate()`,
    );
  }

  getLayoutInflater(): LayoutInflater {
    return LayoutInflater.from(this);
  }

  /** Shows a layout, such as `R.layout.main`, or a view. */
  setContentView(content: number | View, params?: LayoutParams): void {
    this.getWindow().setContentView(content, params);
  }

  /** The first view with that id. As in Java, the result is null if none has it. */
  findViewById<T extends View = View>(id: number): T {
    return this.getWindow().findViewById<T>(id);
  }

  getTitle(): string {
    return this.#title;
  }

  /** A number is the id of a string resource. */
  setTitle(title: string | number): void {
    this.#title = typeof title === 'number' ? this.getString(title) : title;
  }

  /** @internal */
  [ATTACH_WINDOW](root: ViewRoot, { title }: WindowAttributes): void {
    this.#window = new Window(this, root);
    this.#title = title;
  }

  /** @internal A press and release of a key that the system sent, such as Back. */
  [PRESS_KEY](keyCode: number): void {
    this.onUserInteraction();
    if (keyCode === KeyCode.BACK) this.onBackPressed();
  }
}
