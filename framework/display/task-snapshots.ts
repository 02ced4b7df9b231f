import type { TaskId } from '../protocol/ids';
import type { DisplayWindow } from './display-window';

const MAX_SNAPSHOTS = 12;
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

  constructor(private readonly sheet: CSSStyleSheet) {}

  get(id: TaskId): TaskSnapshot | undefined {
    return this.#snapshots.get(id);
  }

  /** @param windows the task's visible windows, bottom first */
  take(
    id: TaskId,
    windows: readonly DisplayWindow[],
    screen: { width: number; height: number; fontScale: number },
  ): void {
    const { width, height, fontScale } = screen;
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
    this.retain([...this.#snapshots.keys()].slice(-MAX_SNAPSHOTS));
  }

  /** Frees the snapshots of all other tasks. */
  retain(ids: readonly TaskId[]): void {
    for (const id of this.#snapshots.keys()) if (!ids.includes(id)) this.#snapshots.delete(id);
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
  // Its size on screen must not follow its smaller bitmap.
  canvas.style.width = `${original.offsetWidth}px`;
  canvas.style.height = `${original.offsetHeight}px`;
  canvas.width = Math.ceil(original.width * scale);
  canvas.height = Math.ceil(original.height * scale);
  canvas.getContext('2d')?.drawImage(original, 0, 0, canvas.width, canvas.height);
}
