import { MAX_VIEW_DEPTH } from '../../protocol/limits';
import { ROOT_VIEW_ID } from '../../protocol/view/surface';
import { FrameError } from './frame-error';
import type { Mirror } from './mirror';

/** A view whose children a frame has listed, and those that it had before. */
export interface Edit {
  readonly parent: Mirror;
  readonly old: readonly Mirror[];
}

/**
 * One frame's changes to the shape of a tree. They are made to the mirrors first and judged as a
 * whole, so their order does not matter, and the DOM never holds a shape that is refused.
 */
export class TreeEdit {
  readonly edits: Edit[] = [];
  /** The views that have a new parent. */
  readonly adopted: Mirror[] = [];
  /** Those of them that had another. */
  readonly moved: Mirror[] = [];
  /** Views that lost a child to another with no word of it, as they may if they are going. */
  readonly #robbed: Mirror[] = [];

  constructor(private readonly frame: number) {}

  setChildren(parent: Mirror, children: readonly Mirror[]): void {
    if (parent.editedIn === this.frame) throw new FrameError('listed the children of a view twice');
    if (children.length > 0 && !parent.renderer.place && !parent.renderer.arrange)
      throw new FrameError('gave children to a view that takes none');
    parent.editedIn = this.frame;
    this.edits.push({ parent, old: parent.children });
    parent.children = children;
    for (const child of children) {
      if (child.listedIn === this.frame || child.id === ROOT_VIEW_ID)
        throw new FrameError('put a view in two places');
      child.listedIn = this.frame;
      if (child.parent === parent) continue;
      if (child.parent) {
        this.#robbed.push(child.parent);
        this.moved.push(child);
      }
      child.parent = parent;
      this.adopted.push(child);
    }
  }

  /**
   * Checks the new shape, and sorts the edits into the order in which the DOM can take them.
   * @returns the views that have been left with no parent
   */
  finish(): Mirror[] {
    const orphans: Mirror[] = [];
    for (const { old } of this.edits) {
      for (const child of old) {
        if (child.listedIn === this.frame) continue;
        child.parent = null;
        orphans.push(child);
      }
    }
    for (const view of this.#robbed)
      if (view.editedIn !== this.frame && depthOf(view) >= 0)
        throw new FrameError('put a view in two places');
    // From the last, since a frame describes new views from the bottom up.
    for (const { parent } of this.edits.toReversed()) {
      if (parent.soundedIn !== this.frame) parent.depth = depthOf(parent);
      if (parent.depth < 0)
        throw new FrameError('gave children to a view that is not in the window');
      for (const child of parent.children)
        if (child.depth !== parent.depth + 1) this.#sound(child, parent.depth + 1);
    }
    // A move needs its new parent in the page already. Otherwise it is cheaper to build outside it.
    const direction = this.moved.length > 0 ? 1 : -1;
    this.edits.sort((a, b) => (a.parent.depth - b.parent.depth) * direction);
    return orphans;
  }

  /** Gives a view and all beneath it their depths. */
  #sound(view: Mirror, depth: number): void {
    if (view.soundedIn === this.frame) return;
    if (depth > MAX_VIEW_DEPTH) throw tooDeep();
    view.soundedIn = this.frame;
    view.depth = depth;
    for (const child of view.children) this.#sound(child, depth + 1);
  }
}

/** How far below the root a view is, or -1 if it is not below it. */
function depthOf(view: Mirror): number {
  let depth = 0;
  for (; view.parent; view = view.parent) if (++depth > MAX_VIEW_DEPTH) throw tooDeep();
  return view.id === ROOT_VIEW_ID ? depth : -1;
}

function tooDeep(): FrameError {
  return new FrameError(`nested views in a circle, or deeper than ${MAX_VIEW_DEPTH}`);
}
