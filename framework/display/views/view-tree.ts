import * as v from 'valibot';
import { MAX_VIEWS_PER_WINDOW } from '../../protocol/limits';
import type { LayoutProps } from '../../protocol/view/props';
import {
  FRAMES_SHOWN,
  MAX_FRAME_LENGTH,
  MAX_FRAMES_AHEAD,
  ROOT_VIEW_ID,
  type ViewEvent,
  type ViewId,
} from '../../protocol/view/surface';
import { CHROME_RENDERERS } from '../chrome/renderers';
import type { Drawables } from '../drawable';
import { FrameError } from '../frames/frame-error';
import { Mirror, type MirrorHost } from '../frames/mirror';
import { reorder } from '../frames/reorder';
import { ScrollKeeper } from '../frames/scroll-keeper';
import { TreeEdit } from '../frames/tree-edit';
import { LayoutPass } from '../layouts/layout-pass';
import { LayoutSchema } from '../layouts/layout-schema';
import { LAYOUT_RENDERERS } from '../layouts/layouts';
import { unplace } from '../layouts/placement';
import type { Prop, Renderer } from './renderer';
import { WIDGET_RENDERERS } from './widgets';

export { FrameError };

const RENDERERS = new Map(
  Object.entries({ ...WIDGET_RENDERERS, ...LAYOUT_RENDERERS, ...CHROME_RENDERERS }),
);

/** An honest frame has at most a layout, properties and children for each view. */
const MAX_OPERATIONS = 3 * (MAX_VIEWS_PER_WINDOW + 1);
const ABORT_EARLY = { abortEarly: true };
/** A change to one of these may move a view's siblings. */
const SEEN_BY_PARENT = new Set(['layout', 'visibility', 'padding']);
/** Animations change these at every frame, and they move nothing. */
const PAINT_ONLY =
  /^(?:alpha|drawing|elevation|rotation|scale[XY]|translation[XY]|textColor|progress|scroll)$/;

const malformed = (): FrameError => new FrameError('sent a malformed frame');

/** The page's copy of one window's views. Every operation is checked here before it touches DOM. */
export class ViewTree {
  readonly #views = new Map<ViewId, Mirror>();
  readonly #host: MirrorHost;
  readonly #renderers: ReadonlyMap<string, Renderer>;
  readonly #lifetime = new AbortController();
  readonly #scrolls: ScrollKeeper;
  readonly #pass: LayoutPass;
  readonly #afterFrame: (() => void)[] = [];
  #frames = 0;
  #framesReported = 0;
  #report = 0;
  // These last for one frame.
  #layouts: LayoutProps[] = [];
  readonly #unarranged = new Set<Mirror>();

  constructor(
    container: HTMLElement,
    drawables: Drawables,
    send: (event: ViewEvent) => void,
    renderers: ReadonlyMap<string, Renderer> = RENDERERS,
  ) {
    this.#host = { drawables, send, afterFrame: (work) => void this.#afterFrame.push(work) };
    this.#renderers = renderers;
    this.#scrolls = new ScrollKeeper(container, this.#lifetime.signal);
    this.#pass = new LayoutPass(container, this.#scrolls, this.#lifetime.signal);
    const root: Renderer = { create: () => container, props: {}, place: () => undefined };
    this.#views.set(ROOT_VIEW_ID, new Mirror(ROOT_VIEW_ID, 'root', root, this.#host));
  }

  /** @throws FrameError, after which the tree is only fit to be disposed of */
  apply(json: string): void {
    if (this.#lifetime.signal.aborted) throw new FrameError('drew in a window that has gone');
    const edit = new TreeEdit(++this.#frames);
    const created = this.#read(parse(json), edit);
    const orphans = edit.finish();
    for (const view of created) if (!view.parent) orphans.push(view);
    for (const orphan of orphans) this.#discard(orphan);
    if (this.#views.size - 1 > MAX_VIEWS_PER_WINDOW) throw tooMany();

    let restoreScroll: (() => void) | undefined;
    const beforeMove = () => (restoreScroll ??= this.#scrolls.save());
    for (const view of edit.moved) {
      beforeMove();
      unplace(view.element);
      this.#rearrange(view);
    }
    for (const view of edit.adopted) this.#place(view);
    for (const { parent, old } of edit.edits) {
      reorder(parent, old, beforeMove);
      this.#rearrange(parent);
      this.#pass.invalidate(parent);
    }
    // Last, since views may have had to be moved out of them.
    for (const { element } of orphans) element.remove();
    for (const view of this.#unarranged) {
      if (!view.isDisposed) this.#pass.setJob(view, view.renderer.arrange?.(view));
    }
    this.#unarranged.clear();
    restoreScroll?.();
    this.#pass.run();
    while (this.#afterFrame.length > 0) for (const work of this.#afterFrame.splice(0)) work();
    this.#reportFrames();
  }

  /** The window has gone. */
  dispose(): void {
    this.#lifetime.abort();
    cancelAnimationFrame(this.#report);
    for (const view of this.#views.values()) view.dispose();
    this.#views.clear();
  }

  /** Does all that the operations ask, except to the shape of the DOM. @returns the new views */
  #read(operations: unknown[], edit: TreeEdit): Mirror[] {
    const created: Mirror[] = [];
    this.#layouts = [];
    for (const operation of operations) {
      if (!Array.isArray(operation)) throw malformed();
      const subject: unknown = operation[1];
      switch (operation[0]) {
        case 'create': {
          const view = this.#create(subject, operation[2]);
          if (created.push(view) > MAX_VIEWS_PER_WINDOW) throw tooMany();
          this.#update(view, operation[3]);
          if (operation.length > 4) edit.setChildren(view, this.#getAll(operation[4]));
          break;
        }
        case 'update':
          this.#change(this.#get(subject), operation[2]);
          break;
        case 'children':
          edit.setChildren(this.#get(subject), this.#getAll(operation[2]));
          break;
        case 'layout':
          this.#layouts.push(check(LayoutSchema, subject, 'layout'));
          break;
        default:
          throw malformed();
      }
    }
    return created;
  }

  #get(id: unknown): Mirror {
    const view = this.#views.get(id as ViewId);
    if (!view) throw new FrameError('named a view that does not exist');
    return view;
  }

  #getAll(ids: unknown): Mirror[] {
    if (!Array.isArray(ids)) throw malformed();
    return ids.map((id) => this.#get(id));
  }

  #create(id: unknown, kind: unknown): Mirror {
    const renderer = this.#renderers.get(kind as string);
    if (typeof id !== 'number' || this.#views.has(id) || !renderer)
      throw new FrameError('created a view twice, or of an unknown kind');
    const view = new Mirror(id, kind as string, renderer, this.#host);
    this.#views.set(id, view);
    renderer.setUp?.(view);
    return view;
  }

  #update(view: Mirror, props: unknown): void {
    if (typeof props !== 'object' || props === null) throw malformed();
    const table = view.renderer.props as Record<string, Prop<unknown>>;
    for (const name in props) {
      const property = Object.hasOwn(table, name) ? table[name] : undefined;
      if (!property) throw badValue(name);
      const sent = (props as Record<string, unknown>)[name];
      const shared = name === 'layout' && typeof sent === 'number' && this.#layouts[sent];
      const value = shared || check(property.schema, sent, name);
      view.props[name] = value;
      property.apply(view, value);
    }
  }

  #change(view: Mirror, props: unknown): void {
    if (view.updatedIn === this.#frames) throw new FrameError('updated a view twice in a frame');
    view.updatedIn = this.#frames;
    this.#update(view, props);
    const names = Object.keys(props as object).filter((name) => !PAINT_ONLY.test(name));
    if (names.length === 0) return;
    if (names.includes('layout')) this.#place(view);
    if (view.parent && names.some((name) => SEEN_BY_PARENT.has(name))) {
      this.#rearrange(view.parent);
      this.#pass.invalidate(view.parent);
    }
    this.#rearrange(view);
    if (view.renderer.place) for (const child of view.children) this.#place(child);
    this.#pass.invalidate(view);
  }

  #place({ parent, element, props }: Mirror): void {
    if (props['layout']) parent?.renderer.place?.(parent, element, props['layout'] as LayoutProps);
  }

  #rearrange(view: Mirror): void {
    if (view.renderer.arrange) this.#unarranged.add(view);
    if (view.renderer.sharesChildren && view.parent?.renderer.arrange)
      this.#unarranged.add(view.parent);
  }

  #discard(view: Mirror): void {
    this.#views.delete(view.id);
    this.#pass.setJob(view, undefined);
    this.#scrolls.forget(view.element);
    view.dispose();
    for (const child of view.children) if (child.parent === view) this.#discard(child);
  }

  /** Lets the app go on, at the pace of the screen. A frame now and then needs no report. */
  #reportFrames(): void {
    if (this.#report || this.#frames - this.#framesReported < MAX_FRAMES_AHEAD - 1) return;
    this.#report = requestAnimationFrame(() => {
      this.#report = 0;
      this.#framesReported = this.#frames;
      this.#host.send({ id: ROOT_VIEW_ID, type: FRAMES_SHOWN, detail: this.#frames });
    });
  }
}

function parse(json: string): unknown[] {
  if (json.length > MAX_FRAME_LENGTH) throw new FrameError('sent a frame that is too large');
  let frame: unknown;
  try {
    frame = JSON.parse(json);
  } catch {
    throw malformed();
  }
  if (!Array.isArray(frame) || frame.length > MAX_OPERATIONS) throw malformed();
  return frame;
}

function check<T>(schema: v.GenericSchema<unknown, T>, value: unknown, name: string): T {
  let result;
  try {
    result = v.safeParse(schema, value, ABORT_EARLY);
  } catch {
    // A value can be nested deeply enough to overflow the stack of a recursive schema.
    throw badValue(name);
  }
  if (!result.success) throw badValue(name);
  return result.output;
}

function badValue(name: string): FrameError {
  return new FrameError(`gave a view a bad value for "${name.slice(0, 40)}"`);
}

function tooMany(): FrameError {
  return new FrameError(`has more than ${MAX_VIEWS_PER_WINDOW} views in a window`);
}
