import type { ViewEvent, ViewId } from '../../protocol/view/surface';
import type { Drawables } from '../drawable';
import type { MirroredView, Renderer } from '../views/renderer';

/** What the views of one window share. */
export interface MirrorHost {
  readonly drawables: Drawables;
  readonly afterFrame: MirroredView['afterFrame'];
  send(event: ViewEvent): void;
}

const NONE: readonly Mirror[] = [];

/** The page's copy of one view. There may be thousands, so it makes nothing that is not asked for. */
export class Mirror implements MirroredView {
  readonly element: HTMLElement;
  readonly props: Record<string, unknown> = {};
  readonly emit: MirroredView['emit'];
  parent: Mirror | null = null;
  children = NONE;
  isDisposed = false;
  /** How many views are above it. */
  depth = 0;
  /** The numbers of the last frames in which it was updated, listed, given children and a depth. */
  updatedIn = 0;
  listedIn = 0;
  editedIn = 0;
  soundedIn = 0;
  readonly #host: MirrorHost;
  #disposers: (() => void)[] | undefined;

  constructor(
    readonly id: ViewId,
    readonly kind: string,
    readonly renderer: Renderer,
    host: MirrorHost,
  ) {
    this.#host = host;
    this.emit = (type, detail) => void (this.isDisposed || host.send({ id, type, detail }));
    this.element = renderer.create(this.emit);
  }

  get drawables(): Drawables {
    return this.#host.drawables;
  }

  get afterFrame(): MirroredView['afterFrame'] {
    return this.#host.afterFrame;
  }

  get onDispose(): MirroredView['onDispose'] {
    return (work) => void (this.#disposers ??= []).push(work);
  }

  dispose(): void {
    this.isDisposed = true;
    if (this.#disposers) for (const work of this.#disposers.splice(0)) work();
  }
}
