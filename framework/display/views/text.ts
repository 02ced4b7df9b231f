import * as v from 'valibot';
import { type ColorSpec, DrawableSpec } from '../../content/res/drawable';
import { FONT_FAMILIES } from '../../protocol/view/canvas';
import type { TextProps } from '../../protocol/view/widgets';
import { alignmentOf } from '../layouts/gravity';
import { FontSchema } from './display-list';
import { type MirroredView, type Prop, prop, type PropTable } from './renderer';
import { part, perView, uniqueName, windowOf } from './view-parts';
import { colored, flag, numeric, OptionalText, VIEW_PROPS } from './view-props';

/** The element that holds a view's text, where that is not the view's own. */
export const labels = new WeakMap<MirroredView, HTMLElement>();

/** Most text needs one element. It is moved into a second only when something needs that. */
export function labelOf(view: MirroredView): HTMLElement {
  let label = labels.get(view);
  if (label) return label;
  label = part('span', 'label');
  label.textContent = view.element.textContent;
  view.element.replaceChildren(label);
  labels.set(view, label);
  return label;
}

const SIDES = ['left', 'top', 'right', 'bottom'];
const Picture = v.nullable(DrawableSpec);
const picturesOf = perView((): HTMLElement[] => []);

function applyCompound(view: MirroredView): void {
  const { element, props, drawables } = view;
  const specs = props['compound'] as TextProps['compound'] | undefined;
  if (!specs) return;
  labelOf(view);
  const pictures = picturesOf(view);
  for (const old of pictures.splice(0)) old.remove();
  for (const [index, spec] of specs.entries()) {
    if (!spec) continue;
    const picture = drawables.createImage(spec, {
      tint: props['compoundTint'] as ColorSpec | null,
    });
    picture.classList.add('side', `side-${SIDES[index]}`);
    pictures.push(element.appendChild(picture));
  }
  element.classList.toggle('compound', pictures.length > 0);
}

function showText(view: MirroredView, text: string): void {
  const holder = labels.get(view) ?? view.element;
  const node = holder.firstChild;
  // A node that is kept is cheaper to lay out again than a new one.
  if (text !== '' && node instanceof Text && !node.nextSibling) node.data = text;
  else holder.textContent = text;
}

/** A number of lines, as a custom property and an attribute that says that there is one. */
function lineCount(name: string): Prop<number> {
  return prop(v.number(), (view, lines) => {
    labelOf(view);
    view.element.style.setProperty(`--${name}`, String(Math.floor(lines)));
    if (lines >= 1) view.element.setAttribute(`data-${name}`, String(Math.floor(lines)));
    else view.element.removeAttribute(`data-${name}`);
  });
}

/** Ids repeat from one row of a list to the next, so the nearest view that has it is the one. */
function linkLabel(view: MirroredView, name: string): void {
  const window = windowOf(view).element;
  for (
    let around = view.parent;
    around && window.contains(around.element);
    around = around.parent
  ) {
    const target = around.element.querySelector(`[data-testid="${CSS.escape(name)}"]`);
    if (!target) continue;
    const control = target instanceof HTMLLabelElement ? target.control : target;
    return control?.setAttribute('aria-labelledby', (view.element.id ||= uniqueName()));
  }
}

/** The properties of every view that shows text. */
export const TEXT_PROPS: PropTable<TextProps> = {
  ...VIEW_PROPS,
  drawing: prop(VIEW_PROPS.drawing.schema, (view, list) => {
    labelOf(view);
    VIEW_PROPS.drawing.apply(view, list);
  }),
  text: prop(v.string(), showText),
  hint: prop(v.string(), (view, hint) => (labelOf(view).dataset['hint'] = hint)),
  textSize: numeric('font-size', 'px'),
  textColor: colored('color') as Prop<ColorSpec>,
  hintColor: colored('--hint-color') as Prop<ColorSpec>,
  font: prop(FontSchema, ({ element: { style } }, { family, weight, italic }) => {
    style.fontFamily = family === 'sans-serif' ? '' : FONT_FAMILIES[family];
    style.fontWeight = String(weight);
    style.fontStyle = italic ? 'italic' : '';
  }),
  gravity: prop(v.number(), ({ element: { style } }, gravity) => {
    const { horizontal = '', vertical = '' } = alignmentOf(gravity);
    style.textAlign = horizontal;
    style.setProperty('--vertical', vertical);
  }),
  allCaps: flag('data-all-caps'),
  letterSpacing: numeric('letter-spacing', 'em'),
  lineSpacing: prop(v.tuple([v.number(), v.number()]), ({ element }, [extra, multiplier]) => {
    element.style.lineHeight = `calc(var(--line-height) * ${multiplier}em + ${extra}px)`;
  }),
  minLines: lineCount('min-lines'),
  maxLines: lineCount('max-lines'),
  ellipsize: flag('data-ellipsize'),
  ems: prop(v.number(), (view, ems) => {
    labelOf(view);
    view.element.classList.add('has-ems');
    view.element.style.setProperty('--ems', `${ems}em`);
  }),
  maxWidth: numeric('max-width', 'px'),
  selectable: flag('data-selectable'),
  decoration: prop(
    v.picklist(['none', 'underline', 'line-through', 'underline line-through']),
    ({ element }, lines) => (element.style.textDecorationLine = lines),
  ),
  compound: prop(v.tuple([Picture, Picture, Picture, Picture]), applyCompound),
  compoundPadding: numeric('--side-gap', 'px'),
  compoundTint: prop(colored('').schema, applyCompound),
  labelFor: prop(OptionalText, (view, name) => {
    if (name !== null) view.afterFrame(() => linkLabel(view, name));
  }),
};
