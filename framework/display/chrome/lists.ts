import * as v from 'valibot';
import { Argb } from '../../content/res/drawable';
import type { ListProps, RowProps, SpinnerProps } from '../../protocol/view/chrome';
import { MATCH_PARENT, WRAP_CONTENT } from '../../protocol/view/props';
import { applyColor } from '../drawable';
import { placeInFrame } from '../layouts/frame';
import { element, type MirroredView, type Prop, prop, type Renderer } from '../views/renderer';
import { cssEdges, EdgesSchema, VIEW_PROPS } from '../views/view-props';
import { focusedIn, moveFocus } from './focus';
import { ListScroller } from './list-scroller';

const Index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const Spans = v.pipe(Index, v.minValue(1), v.maxValue(1000));

const scrollers = new WeakMap<MirroredView, ListScroller>();

/** A property after which the rows must be measured again. */
function geometric<T>(schema: Prop<T>['schema'], apply?: Prop<T>['apply']): Prop<T> {
  return prop(schema, (view, value) => {
    apply?.(view, value);
    scrollers.get(view)?.invalidate();
  });
}

export const list: Renderer<ListProps> = {
  create: () => Object.assign(element('div', 'list'), { role: 'list', tabIndex: 0 }),
  setUp(view) {
    scrollers.set(view, new ListScroller(view));
    view.element.addEventListener('keydown', (event) => {
      const rows = view.children.map((row) => row.element).filter((row) => row.tabIndex === 0);
      if (rows.includes(event.target as HTMLElement)) moveFocus(rows, event, { wraps: false });
    });
  },
  props: {
    ...VIEW_PROPS,
    layout: geometric(VIEW_PROPS.layout.schema, (view, layout) => {
      VIEW_PROPS.layout.apply(view, layout);
      view.element.classList.toggle('list-sized-width', layout.width !== WRAP_CONTENT);
      view.element.classList.toggle('list-sized-height', layout.height !== WRAP_CONTENT);
    }),
    range: geometric(v.object({ first: Index, count: Index, epoch: Index })),
    scroll: geometric(
      v.nullable(
        v.object({
          serial: v.number(),
          index: Index,
          offset: v.union([v.number(), v.literal('nearest')]),
        }),
      ),
    ),
    horizontal: geometric(v.boolean(), ({ element }, horizontal) =>
      element.classList.toggle('list-horizontal', horizontal),
    ),
    spans: geometric(Spans, ({ element }, spans) =>
      element.style.setProperty('--list-spans', String(spans)),
    ),
    fromEnd: geometric(v.boolean(), ({ element }, fromEnd) =>
      element.classList.toggle('list-from-end', fromEnd),
    ),
    divider: geometric(
      v.nullable(v.object({ size: v.number(), color: v.nullable(Argb) })),
      ({ element }, divider) => {
        element.style.setProperty('--list-divider', `${divider?.size ?? 0}px`);
        applyColor(element, '--list-divider-color', divider?.color ?? null);
      },
    ),
  },
  place: () => undefined,
};

export const row: Renderer<RowProps> = {
  create: () => Object.assign(element('div', 'list-row'), { role: 'listitem' }),
  setUp: (view) => view.afterFrame(() => view.parent && scrollers.get(view.parent)?.watch(view)),
  props: {
    // The focus belongs to the item that has scrolled away, not to the one that gets its row.
    key: prop(v.number(), ({ element, parent }) => {
      if (focusedIn(element)) parent?.element.focus({ preventScroll: true });
    }),
    span: prop(Spans, ({ element }, span) => element.style.setProperty('--row-span', `${span}`)),
    insets: prop(v.nullable(EdgesSchema), ({ element }, insets) => {
      element.style.padding = insets ? cssEdges(insets) : '';
    }),
    clickable: VIEW_PROPS.clickable,
    longClickable: VIEW_PROPS.longClickable,
  },
  place(parent, child, layout) {
    placeInFrame(parent, child, layout);
    parent.element.classList.toggle('row-full-width', layout.width === MATCH_PARENT);
    parent.element.classList.toggle('row-full-height', layout.height === MATCH_PARENT);
  },
};

export const spinner: Renderer<SpinnerProps> = {
  create(emit) {
    const select = element('select', 'spinner') as HTMLSelectElement;
    select.onchange = () => emit('select', select.selectedIndex);
    return select;
  },
  props: {
    ...VIEW_PROPS,
    choices: prop(
      v.object({ labels: v.array(v.string()), selected: v.number() }),
      ({ element }, { labels, selected }) => {
        const select = element as HTMLSelectElement;
        select.length = Math.min(select.length, labels.length);
        for (const [index, label] of labels.entries()) {
          const option = select.options[index] ?? select.appendChild(new Option());
          if (option.textContent !== label) option.textContent = label;
        }
        select.selectedIndex = selected;
      },
    ),
    prompt: prop(v.string(), ({ element }, prompt) => (element.title = prompt)),
  },
};
