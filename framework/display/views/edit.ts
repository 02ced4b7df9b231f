import * as v from 'valibot';
import {
  type EditTextProps,
  ENTER_KEYS,
  type FieldBox,
  KEYBOARDS,
} from '../../protocol/view/widgets';
import { fieldOf } from './field';
import { fieldIcon, updateIconButtons } from './field-icons';
import { reportFocus } from './keys';
import { element, type MirroredView, prop, type Renderer } from './renderer';
import { announceControl } from './semantics';
import { TEXT_PROPS } from './text';
import { part, perView, setAttribute, uniqueName } from './view-parts';
import { cssEdges, EdgesSchema, OptionalText } from './view-props';

const Content = v.object({
  value: v.object({ text: v.string(), selection: v.nullable(v.tuple([v.number(), v.number()])) }),
  seen: v.number(),
  version: v.number(),
});

const Type = v.object({
  multiLine: v.boolean(),
  password: v.boolean(),
  keyboard: v.picklist(KEYBOARDS),
  capitalize: v.picklist(['none', 'characters', 'words', 'sentences']),
  suggestions: v.boolean(),
  enterKey: v.picklist(ENTER_KEYS),
  accepts: OptionalText,
});

const Box = v.object({
  outlined: v.boolean(),
  label: v.string(),
  helper: v.string(),
  error: v.string(),
  counter: v.string(),
});

const notesOf = perView(({ element }) => {
  const notes = {
    label: part('span', 'floating-label'),
    message: Object.assign(part('span', 'message'), { id: uniqueName(), ariaLive: 'polite' }),
    counter: part('span', 'counter'),
  };
  // The control has the same words as its name.
  notes.label.ariaHidden = 'true';
  element.append(...Object.values(notes));
  return notes;
});

/** The hint, the error and the box share the field's name and the line beneath it. */
function describe(view: MirroredView): void {
  const { element, props } = view;
  const { control } = fieldOf(view);
  const { hint = '', description, box } = props as Partial<EditTextProps>;
  const error = box?.error || (props['error'] as string | null) || '';
  // The label floats when the placeholder is not shown, so there must always be one.
  setAttribute(control, 'placeholder', hint || (box ? box.label || ' ' : null));
  control.ariaLabel = description || box?.label || hint || null;
  if (!('box' in props || 'error' in props)) return;
  const notes = notesOf(view);
  notes.label.textContent = box?.label ?? '';
  notes.counter.textContent = box?.counter ?? '';
  const message = error || (box?.helper ?? '');
  if (notes.message.textContent !== message) notes.message.textContent = message;
  control.ariaInvalid = error ? 'true' : null;
  setAttribute(control, 'aria-describedby', message ? notes.message.id : null);
  setAttribute(element, 'data-box', boxStyleOf(box));
  element.classList.toggle('invalid', error !== '');
  element.classList.toggle('has-hint', hint !== '');
}

function boxStyleOf(box: FieldBox | null | undefined): string | null {
  return box ? (box.outlined ? 'outlined' : 'filled') : null;
}

/** The control fills the view, and has its test id, since that is what a test fills. */
export const edit: Renderer<EditTextProps> = {
  create: () => element('div', 'edit'),
  setUp(view) {
    fieldOf(view);
    reportFocus(view);
    announceControl(view);
  },
  props: {
    ...TEXT_PROPS,
    testId: prop(OptionalText, (view, id) =>
      setAttribute(fieldOf(view).control, 'data-testid', id),
    ),
    padding: prop(EdgesSchema, (view, edges) => {
      fieldOf(view).control.style.padding = cssEdges(edges);
      view.element.style.setProperty('--padding-left', `${edges[0]}px`);
      view.element.style.setProperty('--padding-right', `${edges[2]}px`);
    }),
    // A field's text comes as `content`.
    text: prop(v.never(), () => undefined),
    // Once the type is known, as a one-line control would drop the line breaks.
    content: prop(Content, (view, content) => view.afterFrame(() => fieldOf(view).write(content))),
    type: prop(Type, (view, type) => {
      fieldOf(view).setType(type);
      updateIconButtons(view);
    }),
    enabled: prop(v.boolean(), (view, enabled) => {
      TEXT_PROPS.enabled.apply(view, enabled);
      updateIconButtons(view);
    }),
    maxLength: prop(v.number(), (view, length) =>
      setAttribute(fieldOf(view).control, 'maxlength', length < 0 ? null : String(length)),
    ),
    hint: prop(v.string(), describe),
    description: prop(OptionalText, describe),
    error: prop(OptionalText, describe),
    box: prop(v.nullable(Box), describe),
    startIcon: fieldIcon('start'),
    endIcon: fieldIcon('end'),
  },
};
