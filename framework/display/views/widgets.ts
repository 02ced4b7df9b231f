import * as v from 'valibot';
import { ColorSpec, DrawableSpec } from '../../content/res/drawable';
import { type DividerProps, type ImageProps, SCALE_TYPES } from '../../protocol/view/widgets';
import { button, checkable, checkedText } from './buttons';
import { edit } from './edit';
import { progress, seek } from './progress';
import { pulse } from './pulse';
import { element, prop, type PropTable, type Renderer } from './renderer';
import { TEXT_PROPS } from './text';
import { colored, numeric, VIEW_PROPS } from './view-props';

const Image = v.object({
  picture: v.nullable(DrawableSpec),
  tint: v.nullable(ColorSpec),
  scaleType: v.picklist(SCALE_TYPES),
});

const IMAGE_PROPS: PropTable<ImageProps> = {
  ...VIEW_PROPS,
  image: prop(Image, ({ element, drawables }, { picture, ...options }) => {
    element.querySelector('.picture')?.remove();
    if (picture)
      element.appendChild(drawables.createImage(picture, options)).classList.add('picture');
  }),
};

const divider: Renderer<DividerProps> = {
  create: () => Object.assign(element('div', 'divider'), { role: 'separator' }),
  props: {
    ...VIEW_PROPS,
    color: colored('--divider-color'),
    thickness: numeric('--thickness', 'px'),
    insetStart: numeric('--inset-start', 'px'),
    insetEnd: numeric('--inset-end', 'px'),
  },
};

/** The widgets, by the kinds that their views name. */
export const WIDGET_RENDERERS: Record<string, Renderer> = {
  view: { create: () => element('div', 'plain'), props: VIEW_PROPS },
  text: { create: () => element('div', 'text'), props: TEXT_PROPS },
  checkedText,
  edit,
  button,
  checkbox: checkable('checkbox'),
  radio: checkable('radio'),
  switch: checkable('switch'),
  toggle: checkable('toggle'),
  image: { create: () => element('div', 'image'), props: IMAGE_PROPS },
  imageButton: { create: () => element('button', 'image image-button'), props: IMAGE_PROPS },
  fab: { create: () => element('button', 'image fab'), props: IMAGE_PROPS },
  miniFab: { create: () => element('button', 'image fab mini'), props: IMAGE_PROPS },
  divider,
  progress,
  seek,
  pulse,
};
