import { Bundle } from '../../os/bundle';
import { IllegalArgumentException } from '../../os/exceptions';
import type { DecorProps } from '../../protocol/view/chrome';
import { MATCH_PARENT } from '../../protocol/view/props';
import { FrameLayout } from '../../view/layouts/frame-layout';
import type { LayoutParams } from '../../view/layout-params';
import { withoutRows } from '../../view/lists/row-group';
import { View } from '../../view/view';
import { ViewGroup } from '../../view/view-group';
import { NODE, type ViewNode } from '../../view/view-node';
import { restoreHierarchyState, saveHierarchyState } from '../../view/view-state';
import { Toolbar } from './app-bar/toolbar';
import { TitleView } from './parts';
import { Window } from './window';
import { receiveWindowInput } from './window-input';

class DecorView extends ViewGroup {
  declare readonly [NODE]: ViewNode<DecorProps>;
}

/** A window's own views: an app bar or a dialog's heading, and beneath it a frame for the content. */
export class Decor {
  readonly view: DecorView;
  readonly content: FrameLayout;
  /** The app bar that the theme asks for. */
  readonly toolbar: Toolbar | null = null;
  /** The title of a floating window. */
  readonly heading: TitleView | null = null;

  constructor(private readonly window: Window) {
    const context = window.getContext();
    const { actionBar } = context.getTheme().windowStyle;
    const { kind } = window.owner;
    const hasTitle = !window.hasFeature(Window.FEATURE_NO_TITLE);
    const isFloating = window.isFloating();
    this.view = new DecorView(context);
    this.view[NODE].kind = 'decor';
    if (isFloating) this.view[NODE].set('role', kind === 'activity' ? 'dialog' : kind);
    if (isFloating && hasTitle) this.view.addView((this.heading = new TitleView(context)));
    else if (actionBar && hasTitle) this.view.addView((this.toolbar = new Toolbar(context)));
    this.content = new FrameLayout(context);
    this.content.setId(Window.ID_ANDROID_CONTENT);
    // Its id is the framework's, and must not answer a test that looks for the app's `@+id/content`.
    this.content[NODE].set('testId', null);
    this.view.addView(this.content, MATCH_PARENT, MATCH_PARENT);
    this.showTitle();

    const { node } = window.layer;
    node.set('backdrop', isFloating ? 'scrim' : 'theme');
    node.insert(this.view[NODE], 0);
  }

  /** The window is about to show. */
  prepare(): void {
    receiveWindowInput(this.window, this.view);
  }

  setContent(content: number | View, params: LayoutParams | undefined): void {
    if (typeof content !== 'number' && !(content instanceof View)) {
      throw new IllegalArgumentException(
        `setContentView() takes a layout, such as R.layout.main, or a View, not ${String(content)}`,
      );
    }
    const frame = this.content;
    frame.removeAllViews();
    if (typeof content === 'number') this.window.getLayoutInflater().inflate(content, frame);
    else frame.addView(content, params ?? frame.generateDefaultLayoutParams());
  }

  showTitle(): void {
    const { title } = this.window;
    if (this.window.isFloating()) this.view[NODE].set('name', title);
    this.heading?.[NODE].set('title', title);
    this.heading?.setVisibility(title ? View.VISIBLE : View.GONE);
  }

  saveState(): Bundle {
    return withoutRows(() => saveHierarchyState(this.content));
  }

  restoreState(state: Bundle): void {
    withoutRows(() => restoreHierarchyState(this.content, state));
  }
}
