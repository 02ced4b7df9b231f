import * as v from 'valibot';
import { WindowStyle } from '../../content/res/theme';
import {
  type DecorProps,
  type LayerProps,
  PANEL_PARTS,
  type PanelProps,
} from '../../protocol/view/chrome';
import { listenForKeys } from '../views/keys';
import { placeInFrame } from '../layouts/frame';
import { element, type MirroredView, prop, type Renderer } from '../views/renderer';
import { VIEW_PROPS } from '../views/view-props';
import { applyWindowStyle } from '../window-style';
import { focusedIn, focusWhenAble, keepTabInside } from './focus';

/** What had the focus in each layer when another covered it. */
const lastFocused = new WeakMap<MirroredView, HTMLElement | null>();

function setCovered(view: MirroredView, covered: boolean): void {
  const { element } = view;
  if (covered === element.inert) return;
  if (covered) lastFocused.set(view, focusedIn(element));
  element.inert = covered;
  if (covered) return;
  const focused = lastFocused.get(view);
  lastFocused.delete(view);
  focusWhenAble(view, () => (focused?.isConnected ? focused : element));
}

export const layer: Renderer<LayerProps> = {
  create: () => Object.assign(element('div', 'layer'), { tabIndex: -1 }),
  setUp(view) {
    const { element } = view;
    // A drag that begins on a dialog and ends outside it also makes a click on the layer.
    let isPressed = false;
    element.addEventListener('pointerdown', ({ target }) => (isPressed = target === element), true);
    element.addEventListener('click', ({ target }) => {
      if (isPressed && target === element) view.emit('outside');
    });
    element.addEventListener('keydown', (event) => {
      if (view.props['backdrop'] === 'scrim') keepTabInside(element, event);
    });
    const onInteraction = ({ key }: Event & { key?: string }): void => {
      const { listens } = view.props as Partial<LayerProps>;
      // Escape is the phone's Back key, which the app hears of from the system.
      if (listens?.includes('interaction') && key !== 'Escape') view.emit('interaction');
    };
    for (const type of ['pointerdown', 'keydown'])
      element.addEventListener(type, onInteraction, true);
  },
  props: {
    style: prop(WindowStyle, ({ element }, style) => applyWindowStyle(element, style)),
    backdrop: prop(v.picklist(['theme', 'scrim', 'clear']), ({ element }, backdrop) => {
      element.dataset['backdrop'] = backdrop;
    }),
    covered: prop(v.boolean(), setCovered),
    listens: prop(v.array(v.picklist(['interaction', 'key', 'touch'])), (view, inputs) => {
      if (!inputs.includes('key')) return;
      listenForKeys(view);
      // The launcher's icon, or the page's Back button, may still have the focus.
      focusWhenAble(view, () => (focusedIn(view.element) ? null : view.element));
    }),
  },
  place: () => undefined,
};

export const decor: Renderer<DecorProps> = {
  create: () => element('div', 'decor'),
  props: {
    ...VIEW_PROPS,
    role: prop(v.nullable(v.picklist(['dialog', 'alertdialog'])), (view, role) => {
      const { element } = view;
      element.role = role;
      if (!role) return;
      element.tabIndex = -1;
      focusWhenAble(view, () => {
        if (focusedIn(element)) return null;
        const field = 'input:enabled:not([type=checkbox], [type=radio]), textarea:enabled';
        return element.querySelector<HTMLElement>(field) ?? element;
      });
    }),
    name: prop(v.string(), ({ element }, name) => (element.ariaLabel = name || null)),
  },
  place: () => undefined,
};

export const panel: Renderer<PanelProps> = {
  create: () => element('div', 'panel'),
  props: {
    ...VIEW_PROPS,
    part: prop(v.picklist(PANEL_PARTS), ({ element }, part) => (element.dataset['part'] = part)),
  },
  place(parent, child, layout) {
    if (parent.props['part'] === 'custom') placeInFrame(parent, child, layout);
  },
};
