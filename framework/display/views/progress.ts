import * as v from 'valibot';
import type { ProgressProps } from '../../protocol/view/widgets';
import { editsOf, writeOf } from './edit-counter';
import { reportFocus } from './keys';
import { element, type MirroredView, prop, type PropTable, type Renderer } from './renderer';
import { announceControl } from './semantics';
import { colored, flag, numeric, OptionalText, VIEW_PROPS } from './view-props';

function showFraction({ element, props }: MirroredView, property: string, value: number): void {
  const { range: [min, max] = [0, 0] } = props as Partial<ProgressProps>;
  element.style.setProperty(property, String(max > min ? (value - min) / (max - min) : 0));
}

/** Both kinds redraw from all their properties, after the frame, as those may come in any order. */
function propsOf(name: string, show: (view: MirroredView) => void): PropTable<ProgressProps> {
  const update = (view: MirroredView): void => view.afterFrame(() => show(view));
  return {
    ...VIEW_PROPS,
    description: prop(OptionalText, ({ element }, text) => (element.ariaLabel = text || name)),
    range: prop(v.tuple([v.number(), v.number()]), update),
    progress: prop(writeOf(v.number()), update),
    secondaryProgress: prop(v.number(), update),
    indeterminate: prop(v.boolean(), (view, isOn) => {
      flag('data-indeterminate').apply(view, isOn);
      update(view);
    }),
    shape: prop(v.picklist(['bar', 'small', 'medium', 'large', 'ring']), ({ element }, shape) => {
      element.dataset['shape'] = shape;
    }),
    tint: colored('--tint'),
    ringSize: numeric('--ring-size', 'px'),
    ringThickness: numeric('--ring-thickness', 'px'),
    trackColor: colored('--track'),
  };
}

function showProgress(view: MirroredView): void {
  const { element } = view;
  const {
    range,
    progress,
    secondaryProgress = 0,
    indeterminate,
  } = view.props as Partial<ProgressProps>;
  if (!range || !progress) return;
  element.ariaValueMin = String(range[0]);
  element.ariaValueMax = String(range[1]);
  element.ariaValueNow = indeterminate ? null : String(progress.value);
  showFraction(view, '--progress', progress.value);
  showFraction(view, '--secondary', secondaryProgress);
}

export const progress: Renderer<ProgressProps> = {
  create: () =>
    Object.assign(element('div', 'progress'), { role: 'progressbar', ariaLabel: 'Progress' }),
  props: propsOf('Progress', showProgress),
};

function showSlider(view: MirroredView): void {
  const input = view.element as HTMLInputElement;
  const { range, progress } = view.props as Partial<ProgressProps>;
  if (!range || !progress) return;
  [input.min, input.max] = [String(range[0]), String(range[1])];
  if (editsOf(view).accepts(progress)) input.value = String(progress.value);
  showFraction(view, '--progress', input.valueAsNumber);
}

export const seek: Renderer<ProgressProps> = {
  create: () => Object.assign(element('input', 'seek'), { type: 'range', ariaLabel: 'Slider' }),
  setUp(view) {
    const input = view.element as HTMLInputElement;
    let isHeld = false;
    const hold = (held: boolean): void => {
      if (held !== isHeld) view.emit('track', (isHeld = held));
    };
    reportFocus(view);
    announceControl(view);
    input.addEventListener('input', () => {
      showFraction(view, '--progress', input.valueAsNumber);
      editsOf(view).send(input.valueAsNumber);
    });
    input.addEventListener('pointerdown', ({ button }) => hold(button === 0 && !input.disabled));
    for (const type of ['pointerup', 'pointercancel'])
      input.addEventListener(type, () => hold(false));
  },
  props: propsOf('Slider', showSlider),
};
