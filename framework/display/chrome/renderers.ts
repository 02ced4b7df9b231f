import { WindowStyle } from '../../content/res/theme';
import type { DecorProps } from '../../protocol/view/chrome';
import { placeInFrame } from '../layouts/layouts';
import { element, prop, type Renderer } from '../views/renderer';
import { VIEW_PROPS } from '../views/view-props';
import { applyWindowStyle } from '../window-style';

const decor: Renderer<DecorProps> = {
  create: () => element('div', 'frame decor'),
  props: {
    ...VIEW_PROPS,
    style: prop(WindowStyle, ({ element }, style) => applyWindowStyle(element, style)),
  },
  place: placeInFrame,
};

/** What the framework puts around an app's content. */
export const CHROME_RENDERERS: Record<string, Renderer> = { decor };
