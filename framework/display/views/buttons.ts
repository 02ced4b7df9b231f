import * as v from 'valibot';
import type { ColorSpec } from '../../content/res/drawable';
import {
  BUTTON_VARIANTS,
  type ButtonProps,
  type CheckableProps,
  type CheckedTextProps,
} from '../../protocol/view/widgets';
import { keepCaret } from './clicks';
import { editsOf, writeOf } from './edit-counter';
import { reportFocus } from './keys';
import {
  element,
  type MirroredView,
  type Prop,
  prop,
  type PropTable,
  type Renderer,
} from './renderer';
import { announceControl, updateSemantics } from './semantics';
import { labelOf, TEXT_PROPS } from './text';
import { controlOf, controls, part, perView, uniqueName } from './view-parts';
import { colored, numeric } from './view-props';

const BUTTON_PROPS: PropTable<ButtonProps> = {
  ...TEXT_PROPS,
  variant: prop(
    v.picklist(BUTTON_VARIANTS),
    ({ element }, look) => (element.dataset['variant'] = look),
  ),
  cornerRadius: numeric('--corner', 'px'),
  strokeColor: colored('--stroke') as Prop<ColorSpec>,
};

export const button: Renderer<ButtonProps> = {
  create: () => element('button', 'button'),
  props: BUTTON_PROPS,
};

const inputOf = (view: MirroredView) => controlOf(view) as HTMLInputElement;
const groupNameOf = perView(uniqueName);

const CHECKABLE_PROPS: PropTable<CheckableProps> = {
  ...BUTTON_PROPS,
  // A click comes as an edit. One that is not clickable leaves the press to its row.
  clickable: prop(v.boolean(), (view, clickable) => {
    view.element.classList.toggle('clickable', clickable);
    updateSemantics(view);
  }),
  checked: prop(writeOf(v.boolean()), (view, write) => {
    if (editsOf(view).accepts(write)) inputOf(view).checked = write.value;
  }),
  buttonTint: colored('--tint'),
  grouped: prop(v.boolean(), (view, grouped) =>
    view.afterFrame(
      () => (inputOf(view).name = grouped && view.parent ? groupNameOf(view.parent) : ''),
    ),
  ),
};

/** A label around a native input, so that the text is the name and all of it can be pressed. */
export function checkable(
  kind: 'checkbox' | 'radio' | 'switch' | 'toggle',
): Renderer<CheckableProps> {
  return {
    create: () => element('label', `checkable ${kind}`),
    setUp(view) {
      const input = part('input', 'mark');
      input.type = kind === 'radio' ? kind : 'checkbox';
      if (kind === 'switch') input.role = kind;
      labelOf(view).before(input);
      controls.set(view, input);
      reportFocus(view);
      announceControl(view);
      view.element.addEventListener('mousedown', keepCaret);
      view.element.addEventListener('click', (event) => {
        event.stopPropagation();
        if (event.target === input) editsOf(view).send(input.checked);
      });
    },
    props: CHECKABLE_PROPS,
  };
}

function describeMark({ element, props }: MirroredView): void {
  const { mark = 'none', checked = false } = props as Partial<CheckedTextProps>;
  element.dataset['mark'] = mark;
  element.role = mark === 'single' ? 'radio' : 'checkbox';
  element.ariaChecked = String(checked);
}

export const checkedText: Renderer<CheckedTextProps> = {
  create: () => Object.assign(element('div', 'text checked-text'), { role: 'checkbox' }),
  setUp: (view) => labelOf(view).after(part('span', 'mark')),
  props: {
    ...TEXT_PROPS,
    checked: prop(v.boolean(), describeMark),
    mark: prop(v.picklist(['none', 'single', 'multiple']), describeMark),
  },
};
