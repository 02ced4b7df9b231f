import type { ColorSpec, DrawableSpec } from '../content/res/drawable';

/** Where the display gets a package's pictures: from system_server, never from a URL. */
export interface PictureSource {
  getIcon(packageName: string, icon: string | undefined): Promise<DrawableSpec | null>;
  readResourceFile(packageName: string, path: string): Promise<Uint8Array | null>;
}

export function cssColor(argb: number): string {
  return `#${(((argb << 8) | (argb >>> 24)) >>> 0).toString(16).padStart(8, '0')}`;
}

/** Sets a CSS property, such as `color` or a custom one, from a colour that may have states. */
export function applyColor(element: HTMLElement, property: string, color: ColorSpec | null): void {
  element.style.setProperty(property, color === null ? null : cssColor(color));
}

/** Turns drawables into DOM. */
export class Drawables {
  constructor(private readonly source: PictureSource) {}

  /** Paints `spec` behind an element's content. */
  applyBackground(element: HTMLElement, spec: DrawableSpec | null): void {
    applyColor(element, 'background', spec?.kind === 'color' ? spec.color : null);
  }

  /** An element that shows `spec`. It has the picture's own size unless CSS gives it another. */
  createImage(spec: DrawableSpec): HTMLElement {
    const element = document.createElement('span');
    element.style.display = 'block';
    if (spec.kind !== 'icon') this.applyBackground(element, spec);
    else
      void this.source
        .getIcon(spec.package, spec.icon)
        .then((icon) => this.applyBackground(element, icon));
    return element;
  }

  /** Drops what is cached of a package. */
  forget(_packageName: string): void {}
}
