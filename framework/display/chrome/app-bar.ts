import * as v from 'valibot';
import { Argb, ColorSpec, DrawableSpec } from '../../content/res/drawable';
import type { ActionsProps, TitleProps, ToolbarProps } from '../../protocol/view/chrome';
import { MATCH_PARENT } from '../../protocol/view/props';
import { applyColor } from '../drawable';
import { placeInFrame } from '../layouts/frame';
import { element, type MirroredView, prop, type Renderer } from '../views/renderer';
import { VIEW_PROPS } from '../views/view-props';
import { entryButton, MenuEntries, replaceButtons } from './menu';
import { textPart } from './text-part';

function nameButton(button: HTMLElement, label: string): HTMLElement {
  return Object.assign(button, { ariaLabel: label, title: label });
}

function iconOf({ drawables }: MirroredView, spec: DrawableSpec): HTMLElement {
  const icon = Object.assign(textPart('span', 'bar-icon'), { ariaHidden: 'true' });
  icon.append(drawables.createImage(spec));
  return icon;
}

/** Puts `content` in the place of the part of that class. */
function setPart({ element }: MirroredView, name: string, content: HTMLElement | null): void {
  element.querySelector(`.${name}`)?.remove();
  content?.classList.add(name);
  if (content) element.append(content);
}

export const title: Renderer<TitleProps> = {
  create: () => element('div', 'bar-title'),
  props: {
    ...VIEW_PROPS,
    title: prop(v.string(), (view, text) => {
      setPart(view, 'bar-heading', text ? textPart('h2', '', text) : null);
    }),
    subtitle: prop(v.string(), (view, text) => {
      setPart(view, 'bar-subtitle', text ? textPart('p', '', text) : null);
    }),
    titleColor: prop(v.nullable(ColorSpec), ({ element }, color) =>
      applyColor(element, '--bar-title', color),
    ),
    subtitleColor: prop(v.nullable(ColorSpec), ({ element }, color) =>
      applyColor(element, '--bar-subtitle', color),
    ),
    icon: prop(v.nullable(DrawableSpec), (view, spec) => {
      setPart(view, 'bar-logo', spec && iconOf(view, spec));
    }),
    navigation: prop(
      v.nullable(v.object({ label: v.string(), icon: v.nullable(DrawableSpec) })),
      (view, navigation) => {
        if (!navigation) return setPart(view, 'bar-navigation', null);
        const button = nameButton(textPart('button', 'bar-button'), navigation.label);
        button.append(
          navigation.icon ? iconOf(view, navigation.icon) : textPart('span', 'glyph-up'),
        );
        button.onclick = () => view.emit('navigate');
        setPart(view, 'bar-navigation', button);
        view.element.prepend(button);
      },
    ),
  },
};

/** The overflow button lasts as long as its bar, so that the focus can return to it. */
const overflowButtons = new WeakMap<MirroredView, HTMLElement>();

function renderActions(view: MirroredView): void {
  const { actions = [], overflow } = view.props as Partial<ActionsProps>;
  const buttons = actions.map((entry) => {
    const button = entryButton(view, entry, 'bar-button');
    if (entry.kind === 'checkbox') button.ariaPressed = String(entry.checked);
    if (entry.icon) nameButton(button, entry.title).replaceChildren(iconOf(view, entry.icon));
    return button;
  });
  const more = overflowButtons.get(view);
  replaceButtons(view, overflow && more ? [...buttons, more] : buttons);
}

export const actions: Renderer<ActionsProps> = {
  create: () => element('div', 'bar-actions'),
  setUp(view) {
    const button = nameButton(textPart('button', 'bar-button'), 'More options');
    button.ariaHasPopup = 'menu';
    button.append(textPart('span', 'glyph-more'));
    button.onclick = () => view.emit('overflow');
    overflowButtons.set(view, button);
  },
  props: {
    ...VIEW_PROPS,
    actions: prop(MenuEntries, renderActions),
    overflow: prop(v.boolean(), renderActions),
  },
};

export const toolbar: Renderer<ToolbarProps> = {
  create: () => element('div', 'toolbar'),
  props: {
    ...VIEW_PROPS,
    ink: prop(v.nullable(Argb), ({ element }, ink) => applyColor(element, '--md-on-app-bar', ink)),
  },
  place(parent, child, layout) {
    placeInFrame(parent, child, layout);
    child.style.flexGrow = layout.width === MATCH_PARENT ? '1' : '';
    // A toolbar centres its children unless they ask for all of its height.
    child.style.alignSelf = layout.height === MATCH_PARENT ? 'stretch' : 'center';
  },
};
