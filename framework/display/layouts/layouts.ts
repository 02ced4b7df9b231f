import * as v from 'valibot';
import { ColorSpec } from '../../content/res/drawable';
import type {
  CardViewProps,
  GridLayoutProps,
  LinearLayoutProps,
  MissingViewProps,
  RelativeLayoutProps,
  SiblingLayoutProps,
  TableLayoutProps,
} from '../../protocol/view/layouts';
import { applyColor } from '../drawable';
import { element, type Prop, prop, type PropTable, type Renderer } from '../views/renderer';
import { VIEW_PROPS } from '../views/view-props';
import { arrangeCoordinator, placeInFrame } from './frame';
import { arrangeGrid, arrangeRow, arrangeTable } from './grids';
import { arranging, GROUP_PROPS, toggles } from './group-props';
import { Finite, Track } from './layout-schema';
import { arrangeLinear } from './linear';
import { scroll } from './scroll';
import { ConstraintJob, RelativeJob } from './solved';

export { placeInFrame };

const LINEAR_PROPS: PropTable<LinearLayoutProps> = {
  ...GROUP_PROPS,
  vertical: toggles('vertical'),
  gravity: arranging(Finite),
  weightSum: arranging(Finite),
  baselineAligned: arranging(v.boolean()),
};

const SIBLING_PROPS: PropTable<SiblingLayoutProps> = {
  ...GROUP_PROPS,
  childIds: arranging(v.array(Finite)),
};

const Columns = v.union([v.literal('all'), v.array(Finite)]);

const table: Renderer<TableLayoutProps> = {
  create: () => element('div', 'table'),
  props: {
    ...LINEAR_PROPS,
    stretch: arranging(Columns),
    shrink: arranging(Columns),
    collapse: arranging(v.array(Finite)),
  },
  arrange: arrangeTable,
};

const grid: Renderer<GridLayoutProps> = {
  create: () => element('div', 'grid'),
  props: {
    ...GROUP_PROPS,
    vertical: arranging(v.boolean()),
    columnCount: arranging(Track),
    rowCount: arranging(Track),
    defaultMargins: arranging(v.boolean()),
  },
  arrange: arrangeGrid,
};

const relative: Renderer<RelativeLayoutProps> = {
  create: () => element('div', 'solved'),
  props: { ...SIBLING_PROPS, gravity: arranging(Finite) },
  arrange: (view) => new RelativeJob(view),
};

const pixels = (name: string): Prop<number> =>
  prop(Finite, ({ element }, size) => element.style.setProperty(name, `${size}px`));
const color = (name: string): Prop<ColorSpec | null> =>
  prop(v.nullable(ColorSpec), ({ element }, spec) => applyColor(element, name, spec));

const card: Renderer<CardViewProps> = {
  create: () => element('div', 'frame card-view'),
  props: {
    ...GROUP_PROPS,
    radius: pixels('border-radius'),
    cardElevation: pixels('--card-elevation'),
    cardColor: color('--card-color'),
    strokeWidth: pixels('--card-stroke'),
    strokeColor: color('--card-stroke-color'),
  },
  place: placeInFrame,
};

const missing: Renderer<MissingViewProps> = {
  create: () => element('div', 'frame missing'),
  props: {
    ...GROUP_PROPS,
    className: prop(v.string(), ({ element }, name) => {
      element.title = `There is no view class ${name}`;
      element.dataset['missing'] = name;
      const label =
        element.querySelector(':scope > span:not(.view)') ??
        element.appendChild(document.createElement('span'));
      label.textContent = name;
    }),
  },
  place: placeInFrame,
};

export const LAYOUT_RENDERERS: Record<string, Renderer> = {
  frame: { create: () => element('div', 'frame'), props: GROUP_PROPS, place: placeInFrame },
  linear: { create: () => element('div', 'linear'), props: LINEAR_PROPS, arrange: arrangeLinear },
  tableRow: {
    create: () => element('div', 'linear'),
    props: LINEAR_PROPS,
    arrange: arrangeRow,
    sharesChildren: true,
  },
  constraint: {
    create: () => element('div', 'solved'),
    props: SIBLING_PROPS,
    arrange: (view) => new ConstraintJob(view),
  },
  coordinator: {
    create: () => element('div', 'frame coordinator'),
    props: SIBLING_PROPS,
    arrange: arrangeCoordinator,
  },
  space: { create: () => element('div', 'space'), props: VIEW_PROPS },
  relative,
  table,
  grid,
  scroll,
  card,
  missing,
};
