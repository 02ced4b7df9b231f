import * as v from 'valibot';
import { ColorSpec, DrawableSpec } from '../../content/res/drawable';
import { type EditTextProps, type FieldIcon, ICON_ACTIONS } from '../../protocol/view/widgets';
import { applyColor } from '../drawable';
import { keepCaret } from './clicks';
import { fieldOf } from './field';
import { type MirroredView, type Prop, prop } from './renderer';
import { part } from './view-parts';

const Icon = v.object({
  action: v.picklist(ICON_ACTIONS),
  picture: v.nullable(DrawableSpec),
  tint: v.nullable(ColorSpec),
  label: v.string(),
});

const USUAL_LABELS = { none: null, custom: null, reveal: 'Show password', clear: 'Clear text' };

/** The buttons follow the field: whether it is enabled, and whether it hides its text. */
export function updateIconButtons({ element, props }: MirroredView): void {
  const { enabled = true, type } = props as Partial<EditTextProps>;
  for (const button of element.querySelectorAll<HTMLButtonElement>('button.field-icon')) {
    button.disabled = !enabled;
    button.ariaPressed = button.dataset['action'] === 'reveal' ? String(!type?.password) : null;
  }
}

function createIcon(view: MirroredView, side: string, isButton: boolean): HTMLElement {
  const icon: HTMLElement = part(isButton ? 'button' : 'span', `field-icon ${side}`);
  // In the order that Tab should take.
  fieldOf(view).control[side === 'start' ? 'before' : 'after'](icon);
  if (!isButton) return icon;
  icon.addEventListener('mousedown', keepCaret);
  icon.addEventListener('click', (event) => {
    event.stopPropagation();
    // This button is about to go, and must not take the focus with it.
    if (icon.dataset['action'] === 'clear') fieldOf(view).control.focus();
    view.emit(`${side}Icon`);
  });
  return icon;
}

/** The icon at one end of a `TextInputLayout`'s box. */
export function fieldIcon(side: 'start' | 'end'): Prop<FieldIcon | null> {
  return prop(v.nullable(Icon), (view, spec) => {
    const old = view.element.querySelector<HTMLElement>(`.field-icon.${side}`);
    const isButton = spec?.action !== 'none';
    // A button whose listener changes its picture must keep the focus.
    const kept = spec && old?.matches('button') === isButton ? old : null;
    if (!kept) old?.remove();
    if (!spec) return;
    const { action, picture, tint, label } = spec;
    const icon = kept ?? createIcon(view, side, isButton);
    const glyph = picture ? view.drawables.createImage(picture, { tint }) : part('span', 'glyph');
    icon.replaceChildren(glyph);
    icon.dataset['action'] = action;
    icon.ariaLabel = label || USUAL_LABELS[action];
    icon.role = !isButton && label ? 'img' : null;
    applyColor(icon, 'color', tint);
    updateIconButtons(view);
  });
}
