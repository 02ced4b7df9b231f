import type { ChildLayout } from '../../protocol/view/layouts';

/** The CSS that puts a child where it belongs. Classes say all that they can, being cheaper. */
export interface Placement {
  readonly classes: string[];
  readonly styles: Record<string, string>;
  /** The classes as text, once it has been applied. */
  suffix?: string;
}

/** All that any kind of parent sets on a child. */
const PLACING_STYLES = [
  'width',
  'height',
  'margin',
  'left',
  'top',
  'flex',
  'place-self',
  'grid-area',
];

const PLACED = Symbol('placed');
const cache = new WeakMap<ChildLayout, Map<string, Placement>>();

type Placed = HTMLElement & { [PLACED]?: Placement };

/** A child's margins, and those of its sizes that are in pixels. */
export function boxOf({ width, height, margins }: ChildLayout): Placement {
  const box: Placement = { classes: [], styles: {} };
  for (const [name, size] of [
    ['width', width],
    ['height', height],
  ] as const) {
    if (size < 0) continue;
    box.classes.push(`exact-${name}`);
    box.styles[name] = `${size}px`;
  }
  if (margins)
    box.styles['margin'] = `${margins[1]}px ${margins[2]}px ${margins[3]}px ${margins[0]}px`;
  return box;
}

/**
 * Places a child. Rows are alike, so `make` runs once for each layout and `context`, which must
 * stand for all else that it reads.
 */
export function place(
  child: Placed,
  layout: ChildLayout,
  context: string,
  make: () => Placement,
): Placement {
  let known = cache.get(layout);
  if (!known) cache.set(layout, (known = new Map()));
  let placement = known.get(context);
  if (!placement) known.set(context, (placement = make()));
  applyPlacement(child, placement);
  return placement;
}

export function applyPlacement(child: Placed, placement: Placement | undefined): void {
  const old = child[PLACED];
  if (old === placement) return;
  child[PLACED] = placement;
  if (old) {
    child.classList.remove(...old.classes);
    for (const name in old.styles) child.style.removeProperty(name);
  }
  if (!placement) return;
  // Unlike classList, this makes no object for each element.
  if (placement.classes.length > 0)
    child.className += placement.suffix ??= ` ${placement.classes.join(' ')}`;
  for (const name in placement.styles) child.style.setProperty(name, placement.styles[name]!);
}

/** Undoes whatever a child's last parent did to it. */
export function unplace(child: HTMLElement): void {
  applyPlacement(child, undefined);
  child.classList.remove('stacked');
  for (const name of PLACING_STYLES) child.style.removeProperty(name);
}
