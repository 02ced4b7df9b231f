import * as v from 'valibot';
import {
  colorInState,
  type ColorSpec,
  DrawableSpec,
  combinationsOf,
  intrinsicSize,
  statesUsedBy,
} from '../content/res/drawable-spec';
import { loadBitmap, type LoadedBitmap } from './drawable-bitmaps';
import { paint, type Painting, type Pictures } from './drawable-paint';
import { cssColor, setByState } from './drawable-states';

export { applyColor, cssColor } from './drawable-states';

/** Where the display gets a package's pictures: from system_server, never from a URL. */
export interface PictureSource {
  getIcon(packageName: string, icon: string | undefined): Promise<DrawableSpec | null>;
  readResourceFile(packageName: string, path: string): Promise<Uint8Array | null>;
}

/** How a picture sits in its element, by the names of `android:scaleType`. */
export type ScaleType =
  | 'fitCenter'
  | 'fitStart'
  | 'fitEnd'
  | 'fitXY'
  | 'center'
  | 'centerCrop'
  | 'centerInside'
  | 'matrix';

export interface ImageOptions {
  /** Paints the picture's outline in this colour. */
  readonly tint?: ColorSpec | null;
  /** Default: `fitCenter`. */
  readonly scaleType?: ScaleType;
}

interface Entry {
  value?: LoadedBitmap | DrawableSpec;
  /** Whether it was found. */
  readonly arrived: Promise<boolean>;
}

/** Turns drawables into DOM. */
export class Drawables {
  /** Icons and bitmaps, by package and then name. */
  readonly #packages = new Map<string, Map<string, Entry>>();
  /** What each element was last asked to show, and the properties that it was given for that. */
  readonly #shown = new WeakMap<HTMLElement, { properties: string[] }>();
  /** The pictures of images, which inherit their states. */
  readonly #inFrames = new WeakSet<HTMLElement>();

  constructor(private readonly source: PictureSource) {}

  /** Paints `spec` behind an element's content. */
  applyBackground(element: HTMLElement, spec: DrawableSpec | null): void {
    this.#show(element, spec, null);
  }

  /** An element that shows `spec`. It has the picture's own size unless CSS gives it another. */
  createImage(
    spec: DrawableSpec,
    { tint, scaleType = 'fitCenter' }: ImageOptions = {},
  ): HTMLElement {
    const frame = document.createElement('span');
    const picture = frame.appendChild(document.createElement('span'));
    const [width, height] = intrinsicSize(spec);
    // Styles are inline because icons also go into the launcher's shadow roots.
    Object.assign(frame.style, {
      display: 'grid',
      gridTemplate: '100% / 100%',
      overflow: 'hidden',
      containerType: 'size',
      containIntrinsicSize: `${Math.max(0, width)}px ${Math.max(0, height)}px`,
    });
    if (width > 0 && height > 0) {
      frame.style.aspectRatio = `${width} / ${height}`;
      if (scaleType !== 'fitXY') Object.assign(picture.style, fit(scaleType, width, height));
    }
    const color = tint ?? (spec.kind === 'bitmap' ? spec.tint : null) ?? null;
    this.#inFrames.add(picture);
    this.#show(picture, spec, color);
    // The frame is the view's child, so it is the one that can see the view's states.
    if (statesUsedBy([spec, color])) frame.toggleAttribute('data-stateful', true);
    return frame;
  }

  /** Drops what is cached of a package. */
  forget(packageName: string): void {
    for (const entry of this.#packages.get(packageName)?.values() ?? []) {
      void entry.arrived.then(() => {
        if (entry.value && 'url' in entry.value) URL.revokeObjectURL(entry.value.url);
      });
    }
    this.#packages.delete(packageName);
  }

  #show(element: HTMLElement, spec: DrawableSpec | null, tint: ColorSpec | null): void {
    const awaited = new Set<Promise<boolean>>();
    const pictures = this.#pictures(awaited);
    const used = statesUsedBy([spec, tint]);
    const states = spec ? combinationsOf(used) : [];
    const styles = new Map(
      states.map((state) => [
        state,
        cssOf(
          paint(spec as DrawableSpec, state, pictures),
          tint === null ? null : colorInState(tint, state),
        ),
      ]),
    );
    const shown = { properties: [...new Set([...styles.values()].flatMap(Object.keys))] };
    for (const property of this.#shown.get(element)?.properties ?? [])
      if (!shown.properties.includes(property)) setByState(element, property, 0, () => null);
    for (const property of shown.properties) {
      const absent = property === 'border-radius' ? '0' : 'none';
      setByState(element, property, used, (state) => styles.get(state)?.[property] ?? absent);
    }
    if (used && !this.#inFrames.has(element)) element.toggleAttribute('data-stateful', true);
    this.#shown.set(element, shown);
    if (awaited.size === 0) return;
    void Promise.all(awaited).then((found) => {
      if (found.includes(true) && this.#shown.get(element) === shown)
        this.#show(element, spec, tint);
    });
  }

  #pictures(awaited: Set<Promise<boolean>>): Pictures {
    const get = <T extends NonNullable<Entry['value']>>(
      packageName: string,
      name: string,
      load: () => Promise<T | null>,
    ): T | undefined => {
      const entries = this.#packages.get(packageName) ?? new Map<string, Entry>();
      this.#packages.set(packageName, entries);
      const settle = (value: T | null): boolean => {
        if (value) entry.value = value;
        // An app can make up any number of names, so what is not found is not kept.
        else entries.delete(name);
        if (entries.size === 0 && this.#packages.get(packageName) === entries)
          this.#packages.delete(packageName);
        return value !== null;
      };
      const entry: Entry = entries.get(name) ?? {
        arrived: load().then(settle, () => settle(null)),
      };
      entries.set(name, entry);
      if (!entry.value) awaited.add(entry.arrived);
      return entry.value as T | undefined;
    };
    return {
      bitmap: ({ package: packageName, path }) =>
        get(packageName, `file ${path}`, async () => {
          const bytes = await this.source.readResourceFile(packageName, path);
          return bytes && loadBitmap(bytes, path);
        }),
      icon: (packageName, icon) =>
        get(packageName, `icon ${icon}`, async () => {
          // It was read from a package, so it is no more to be trusted than what an app sends.
          const spec = await this.source.getIcon(packageName, icon);
          return v.is(DrawableSpec, spec) ? spec : null;
        }),
    };
  }
}

function cssOf(
  { layers, color, radius, borderImage }: Painting,
  tint: number | null,
): Record<string, string> {
  const picture = [
    ...layers,
    ...(color ? [tint === null ? color : `linear-gradient(${color}, ${color})`] : []),
  ].join(', ');
  return {
    background: tint === null || !picture ? picture || 'none' : cssColor(tint),
    ...(tint !== null && { mask: picture || 'none' }),
    ...(radius && { 'border-radius': radius }),
    ...(borderImage && { 'border-image': borderImage }),
  };
}

/** Sizes and places a picture in its frame, keeping its proportions. */
function fit(scaleType: ScaleType, width: number, height: number): Partial<CSSStyleDeclaration> {
  const full = `100cqw, 100cqh * ${width / height}`;
  const widths: Partial<Record<ScaleType, string>> = {
    center: `${width}px`,
    matrix: `${width}px`,
    centerCrop: `max(${full})`,
    centerInside: `min(${width}px, ${full})`,
  };
  const edges: Partial<Record<ScaleType, string>> = {
    fitStart: 'start',
    matrix: 'start',
    fitEnd: 'end',
  };
  return {
    width: widths[scaleType] ?? `min(${full})`,
    aspectRatio: `${width} / ${height}`,
    placeSelf: `unsafe ${edges[scaleType] ?? 'center'}`,
  };
}
