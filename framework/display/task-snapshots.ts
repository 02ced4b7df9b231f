import type { TaskId } from '../protocol/ids';
import type { DisplayWindow } from './display-window';

const MAX_SNAPSHOTS = 12;
/** Longer than a launch and its transition, which a copy must not slow. */
const QUIET_MS = 500;
/** A task that shows more elements than this gets no preview. */
const MAX_ELEMENTS = 4000;
/** All of one snapshot's canvases share this many pixels. */
const MAX_CANVAS_PIXELS = 400_000;

/** How a task looked when the user left it. It is only a picture: inert, and closed to queries. */
export interface TaskSnapshot {
  readonly element: HTMLElement;
  readonly width: number;
  readonly height: number;
}

/** The previews in Recents. They are copies of the DOM, so they outlive the task's process. */
export class TaskSnapshots {
  /** Oldest first. */
  readonly #snapshots = new Map<TaskId, TaskSnapshot>();
  /** The windows, bottom first, that each task last showed, until they have been copied. */
  readonly #pending = new Map<TaskId, readonly DisplayWindow[]>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly sheet: CSSStyleSheet) {}

  get(id: TaskId): TaskSnapshot | undefined {
    this.#take(id);
    return this.#snapshots.get(id);
  }

  /** Notes the windows that the user has left, bottom first, and copies them when all is quiet. */
  takeSoon(windows: readonly DisplayWindow[]): void {
    const [base] = windows;
    const id = base?.description?.taskId;
    // A dialog that closes says nothing of how its task looks.
    if (id === undefined || !base?.hasViews || base.description?.style.translucent) return;
    this.#pending.set(
      id,
      windows.filter(({ description, hasViews }) => hasViews && description?.taskId === id),
    );
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      for (const each of this.#pending.keys()) this.#take(each);
    }, QUIET_MS);
  }

  /** The window's views are about to go. */
  takeBeforeLosing(window: DisplayWindow): void {
    for (const [id, windows] of this.#pending) if (windows.includes(window)) this.#take(id);
  }

  /** These tasks are on screen, so what they showed before is not worth a copy. */
  skip(ids: readonly TaskId[]): void {
    for (const id of ids) this.#pending.delete(id);
  }

  /** Frees the snapshots of all other tasks. */
  retain(ids: readonly TaskId[]): void {
    for (const each of [this.#snapshots, this.#pending])
      for (const id of each.keys()) if (!ids.includes(id)) each.delete(id);
  }

  #take(id: TaskId): void {
    const windows = this.#pending.get(id);
    const configuration = windows?.[0]?.configuration;
    this.#pending.delete(id);
    if (!windows || !configuration) return;
    const { widthDp: width, heightDp: height, fontScale } = configuration;
    this.#snapshots.delete(id);
    const size = windows.reduce(
      (sum, { content }) => sum + content.getElementsByTagName('*').length,
      0,
    );
    if (size > MAX_ELEMENTS) return;

    const element = Object.assign(document.createElement('div'), {
      inert: true,
      ariaHidden: 'true',
    });
    element.style.cssText = `width: ${width}px; height: ${height}px; --inset-top: 0px; --inset-bottom: 0px; --font-scale: ${fontScale}`;
    const root = element.attachShadow({ mode: 'closed' });
    root.adoptedStyleSheets = [this.sheet];
    root.append(...windows.map(copyOf));
    this.#snapshots.set(id, { element, width, height });
    for (const old of [...this.#snapshots.keys()].slice(0, -MAX_SNAPSHOTS))
      this.#snapshots.delete(old);
  }
}

/** A clone has its fields' values, but no pixels, no selected options and no scroll positions. */
function copyOf(window: DisplayWindow): HTMLElement {
  const copy = window.element.cloneNode(true) as HTMLElement;
  copy.className = 'window shown still';
  delete copy.dataset['transition'];
  const scrolled = window.scrollPositions();
  const canvasPixels = [...window.element.querySelectorAll('canvas')].reduce(
    (sum, { width, height }) => sum + width * height,
    0,
  );
  const canvasScale = Math.min(1, Math.sqrt(MAX_CANVAS_PIXELS / canvasPixels));

  const copies = copy.querySelectorAll('*');
  for (const [index, original] of window.element.querySelectorAll('*').entries()) {
    const twin = copies[index] as HTMLElement;
    if (original instanceof HTMLCanvasElement) copyCanvas(original, twin, canvasScale);
    if (original instanceof HTMLSelectElement)
      (twin as HTMLSelectElement).selectedIndex = original.selectedIndex;
    const { left = 0, top = 0 } = scrolled.get(original) ?? {};
    if (left === 0 && top === 0) continue;
    // Shifting the children needs no layout, and survives being moved about.
    for (const child of twin.children)
      (child as HTMLElement).style.translate = `${-left}px ${-top}px`;
  }
  return copy;
}

function copyCanvas(original: HTMLCanvasElement, twin: HTMLElement, scale: number): void {
  if (original.width === 0 || original.height === 0) return;
  const canvas = twin as HTMLCanvasElement;
  canvas.width = Math.ceil(original.width * scale);
  canvas.height = Math.ceil(original.height * scale);
  canvas.getContext('2d')?.drawImage(original, 0, 0, canvas.width, canvas.height);
}
