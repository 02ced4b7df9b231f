import type { MirroredView } from './renderer';
import { controlOf, setAttribute } from './view-parts';

/** The elements whose role is this file's to change, as against one that a renderer gave. */
const derived = new WeakSet<HTMLElement>();

const CONTROLS = 'input, textarea, button, .clickable';

function isPressable(props: MirroredView['props']): boolean {
  return Boolean(props['clickable'] || props['longClickable']);
}

/** Once the frame has put a control in its place, stops the views around it being buttons. */
export function announceControl(view: MirroredView): void {
  view.afterFrame(() => {
    for (let above = view.parent; above; above = above.parent)
      if (above.element.role === 'button') updateSemantics(above);
  });
}

function roleOf({ element, props }: MirroredView): string | null {
  if (props['groupRole']) return props['groupRole'] as string;
  // A button's insides are hidden from assistive technology, so it cannot hold other controls.
  if (isPressable(props)) return element.querySelector(CONTROLS) ? 'group' : 'button';
  if (!props['description']) return null;
  // Only an element with a role may have a label.
  return element.matches('.image, .plain') ? 'img' : 'group';
}

/** Gives a view the role and the place in the tab order that its properties add up to. */
export function updateSemantics(view: MirroredView): void {
  const { props } = view;
  const control = controlOf(view);
  const isEnabled = props['enabled'] !== false;
  const focusable = props['focusable'];
  if (control.localName !== 'div') {
    const isSkipped =
      focusable === 'no' || (props['clickable'] === false && !control.matches('.field'));
    return setAttribute(control, 'tabindex', isSkipped ? '-1' : null);
  }
  if (!control.role || derived.has(control)) {
    derived.add(control);
    control.role = roleOf(view);
  }
  if (!isPressable(props) && !focusable && !('clickable' in props)) return;
  control.ariaDisabled = isPressable(props) && !isEnabled ? 'true' : null;
  const takesFocus = isEnabled && (focusable ? focusable !== 'no' : isPressable(props));
  setAttribute(control, 'tabindex', takesFocus ? '0' : null);
}
