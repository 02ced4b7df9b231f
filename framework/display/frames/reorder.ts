import type { Mirror } from './mirror';

/** The positions of a longest rising run among `values`, negative ones left out. */
export function longestRise(values: readonly number[]): Set<number> {
  const tails: number[] = [];
  const previous = new Int32Array(values.length);
  for (const [position, value] of values.entries()) {
    if (value < 0) continue;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[tails[middle]!]! < value) low = middle + 1;
      else high = middle;
    }
    previous[position] = tails[low - 1] ?? -1;
    tails[low] = position;
  }
  const run = new Set<number>();
  for (let position = tails.at(-1) ?? -1; position >= 0; position = previous[position]!)
    run.add(position);
  return run;
}

/** Puts the elements of a view's children in order, and moves as few as it can. */
export function reorder(
  { element, children }: Mirror,
  old: readonly Mirror[],
  beforeMove: () => void,
): void {
  if (old.length === 0 && !element.isConnected && !element.firstChild) {
    for (const child of children) element.insertBefore(child.element, null);
    return;
  }
  let start = 0;
  while (start < old.length && old[start] === children[start]) start++;
  let [end, oldEnd] = [children.length, old.length];
  while (end > start && oldEnd > start && old[oldEnd - 1] === children[end - 1])
    [end, oldEnd] = [end - 1, oldEnd - 1];

  let staying: Set<number> | undefined;
  if (oldEnd > start && end > start) {
    const oldIndex = new Map(old.slice(start, oldEnd).map((child, index) => [child, index]));
    staying = longestRise(children.slice(start, end).map((child) => oldIndex.get(child) ?? -1));
  }
  // A renderer may have parts of its own in the element. They stay after the children.
  let next = start > 0 ? children[start - 1]!.element.nextSibling : element.firstChild;
  for (let index = start; index < end; index++) {
    const child = children[index]!.element;
    if (child === next || staying?.has(index - start)) next = child.nextSibling;
    else if (!child.isConnected) element.insertBefore(child, next);
    else {
      beforeMove();
      move(element, child, next);
    }
  }
}

function move(parent: HTMLElement, child: HTMLElement, next: Node | null): void {
  // Unlike insertBefore, this keeps the focus, the selection and running animations.
  if (parent.moveBefore && parent.isConnected) return parent.moveBefore(child, next);
  const focused = (child.getRootNode() as Document | ShadowRoot)
    .activeElement as HTMLElement | null;
  const hadFocus = child.contains(focused);
  parent.insertBefore(child, next);
  if (hadFocus) focused?.focus({ preventScroll: true });
}
