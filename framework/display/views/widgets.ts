import * as v from 'valibot';
import { ColorSpec } from '../../content/res/drawable';
import type { EditTextProps, TextProps } from '../../protocol/view/props';
import { applyColor } from '../drawable';
import { alignmentOf } from '../layouts/gravity';
import { element, prop, type PropTable, type Renderer } from './renderer';
import { VIEW_PROPS } from './view-props';

const TEXT_PROPS: PropTable<TextProps> = {
  ...VIEW_PROPS,
  text: prop(v.string(), ({ element }, text) => (element.textContent = text)),
  textSize: prop(v.number(), ({ element }, size) => (element.style.fontSize = `${size}px`)),
  textColor: prop(ColorSpec, ({ element }, color) => applyColor(element, 'color', color)),
  gravity: prop(v.number(), ({ element: { style } }, gravity) => {
    const { horizontal = '', vertical = '' } = alignmentOf(gravity);
    style.textAlign = horizontal;
    style.alignContent = vertical;
  }),
};

const edit: Renderer<EditTextProps> = {
  create(emit) {
    const input = element('input', 'edit') as HTMLInputElement;
    input.oninput = () => emit('input', input.value);
    return input;
  },
  props: {
    ...TEXT_PROPS,
    text: prop(v.string(), ({ element }, text) => ((element as HTMLInputElement).value = text)),
    hint: prop(v.string(), ({ element }, hint) => element.setAttribute('placeholder', hint)),
  },
};

export const WIDGET_RENDERERS: Record<string, Renderer> = {
  view: { create: () => element('div', 'plain'), props: VIEW_PROPS },
  text: { create: () => element('div', 'text'), props: TEXT_PROPS },
  button: { create: () => element('button', 'button'), props: TEXT_PROPS },
  edit,
};
