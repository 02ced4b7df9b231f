import type { ListProps } from '../../protocol/view/chrome';
import type { ViewNode } from '../view-node';
import type { Recycler } from './recycler';

export const ScrollState = { IDLE: 0, MOVING: 1 } as const;

interface ScrollListener {
  onStateChanged(state: number): void;
  onScrolled(dx: number, dy: number): void;
}

/** Turns the display's word of a list's scrolling into the calls that a scroll listener gets. */
export class ScrollTracker {
  state: number = ScrollState.IDLE;
  #told = '';
  /** The distance that the user has scrolled and the listener has yet to hear of. */
  #owed = 0;

  constructor(
    private readonly node: ViewNode<ListProps>,
    private readonly recycler: Recycler,
    private readonly listener: ScrollListener,
  ) {
    node.on('scrolled', (distance: number) => {
      this.#setState(ScrollState.MOVING);
      this.#owed += distance;
    });
    node.on('scrollEnd', () => {
      this.#setState(ScrollState.IDLE);
      node.root?.host.onStateChanged();
    });
  }

  /** The listener hears of a scroll here, when the visible positions are up to date. */
  onLaidOut(): void {
    const { first, last } = this.recycler.visible;
    const distance = Math.round(this.#owed);
    const shown = first < 0 ? '' : `${first}-${last}`;
    if (distance === 0 && shown === this.#told) return;
    this.#told = shown;
    this.#owed -= distance;
    if (this.node.props.horizontal) this.listener.onScrolled(distance, 0);
    else this.listener.onScrolled(0, distance);
  }

  canScroll(direction: number): boolean {
    return this.recycler.hasMore[direction < 0 ? 0 : 1];
  }

  #setState(state: number): void {
    if (state === this.state) return;
    this.state = state;
    this.listener.onStateChanged(state);
  }
}
