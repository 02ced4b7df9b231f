import * as v from 'valibot';
import { ColorSpec } from '../../content/res/drawable';
import type { SnackbarProps } from '../../protocol/view/chrome';
import { applyColor } from '../drawable';
import { element, type MirroredView, prop, type Renderer } from '../views/renderer';
import { placerOf } from './snackbar-place';
import { textPart } from './text-part';

function render(view: MirroredView): void {
  const { text = '', action } = view.props as Partial<SnackbarProps>;
  view.element.replaceChildren(textPart('span', '', text));
  if (!action) return;
  view.element.appendChild(textPart('button', '', action)).onclick = () => view.emit('action');
}

export const snackbar: Renderer<SnackbarProps> = {
  create: () => Object.assign(element('div', 'snackbar'), { role: 'status' }),
  setUp: (view) => view.afterFrame(placerOf(view)),
  props: {
    anchor: prop(v.nullable(v.number()), (view) => view.afterFrame(placerOf(view))),
    text: prop(v.string(), render),
    action: prop(v.string(), render),
    actionColor: prop(v.nullable(ColorSpec), ({ element }, color) =>
      applyColor(element, '--snackbar-action', color),
    ),
  },
};
