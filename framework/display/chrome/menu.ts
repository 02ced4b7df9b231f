import * as v from 'valibot';
import { DrawableSpec } from '../../content/res/drawable';
import type { MenuEntry, MenuProps } from '../../protocol/view/chrome';
import { element, type MirroredView, prop, type Renderer } from '../views/renderer';
import { findView } from '../views/view-parts';
import { focusedIn, focusWhenAble, moveFocus } from './focus';
import { textPart } from './text-part';

/** The gap that a menu keeps from the window's edges. */
const MARGIN = 4;
const MAX_ENTRIES = 2000;

const ROLES = {
  plain: 'menuitem',
  submenu: 'menuitem',
  checkbox: 'menuitemcheckbox',
  radio: 'menuitemradio',
} as const;

export const MenuEntries = v.pipe(
  v.array(
    v.object({
      key: v.number(),
      testId: v.nullable(v.string()),
      title: v.string(),
      icon: v.nullable(DrawableSpec),
      enabled: v.boolean(),
      kind: v.picklist(['plain', 'checkbox', 'radio', 'submenu']),
      checked: v.boolean(),
    }),
  ),
  v.maxLength(MAX_ENTRIES),
);

/** A button that tells the app when its entry is chosen. */
export function entryButton(view: MirroredView, entry: MenuEntry, className: string): HTMLElement {
  const button = textPart('button', className, entry.title);
  if (entry.testId) button.dataset['testid'] = entry.testId;
  if (entry.kind === 'submenu') button.ariaHasPopup = 'menu';
  button.dataset['key'] = String(entry.key);
  button.toggleAttribute('disabled', !entry.enabled);
  button.onclick = () => view.emit('choose', entry.key);
  return button;
}

/** Replaces a view's buttons. If one had the focus, so has the one that takes its place. */
export function replaceButtons({ element }: MirroredView, buttons: HTMLElement[]): void {
  const focused = focusedIn(element);
  element.replaceChildren(...buttons);
  if (!focused || focused === element) return;
  const heir = buttons.find((button) => button.dataset['key'] === focused.dataset['key']);
  (heir ?? buttons.at(-1))?.focus();
}

function render(view: MirroredView): void {
  const { entries = [], name = '', headed } = view.props as Partial<MenuProps>;
  const items = entries.map((entry) => {
    const item = entryButton(view, entry, 'menu-item');
    item.role = ROLES[entry.kind];
    item.tabIndex = -1;
    if (item.role !== 'menuitem') item.ariaChecked = String(entry.checked);
    return item;
  });
  const header = Object.assign(textPart('div', 'menu-header', name), { ariaHidden: 'true' });
  view.element.ariaLabel = name || null;
  replaceButtons(view, headed ? [header, ...items] : items);
  view.afterFrame(() => position(view));
}

/** Below its anchor if it fits, else above, and always inside the window. */
function position({ element, props, parent: layer }: MirroredView): void {
  const { anchor } = props as Partial<MenuProps>;
  const target = anchor && layer?.parent && findView(layer.parent, anchor.id);
  if (!target) return;
  const { offsetWidth: width, offsetHeight: height } = layer.element;
  const window = layer.element.getBoundingClientRect();
  const box = target.element.getBoundingClientRect();
  const scale = window.width / width || 1;
  const below = (box.bottom - window.top) / scale;
  const above = (box.top - window.top) / scale - element.offsetHeight;
  const left =
    anchor.edge === 'start'
      ? (box.left - window.left) / scale
      : (box.right - window.left) / scale - element.offsetWidth;
  const top = below + element.offsetHeight > height && above >= 0 ? above : below;
  const clamp = (value: number, room: number): string =>
    `${Math.max(MARGIN, Math.min(value, room - MARGIN))}px`;
  element.style.position = 'absolute';
  element.style.left = clamp(left, width - element.offsetWidth);
  element.style.top = clamp(top, height - element.offsetHeight);
}

function onKey(view: MirroredView, event: KeyboardEvent): void {
  const items = [...view.element.querySelectorAll<HTMLElement>('.menu-item:enabled')];
  if (moveFocus(items, event, { wraps: true })) return;
  if (event.key === 'Tab') {
    event.preventDefault();
    view.emit('close');
  } else if (/^\S$/u.test(event.key)) {
    const at = items.indexOf(event.target as HTMLElement) + 1;
    [...items.slice(at), ...items.slice(0, at)]
      .find(({ textContent }) => textContent.toLowerCase().startsWith(event.key.toLowerCase()))
      ?.focus();
  }
}

export const menu: Renderer<MenuProps> = {
  create: () => Object.assign(element('div', 'menu'), { role: 'menu', tabIndex: -1 }),
  setUp(view) {
    view.element.addEventListener('keydown', (event) => onKey(view, event));
    focusWhenAble(view, () => view.element.querySelector('.menu-item:enabled') ?? view.element);
  },
  props: {
    entries: prop(MenuEntries, render),
    name: prop(v.string(), render),
    headed: prop(v.boolean(), render),
    anchor: prop(
      v.nullable(v.object({ id: v.number(), edge: v.picklist(['start', 'end']) })),
      (view) => view.afterFrame(() => position(view)),
    ),
  },
};
