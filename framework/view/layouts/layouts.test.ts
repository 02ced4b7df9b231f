import { describe, expect, test } from 'vitest';
import type { Context } from '../../content/context';
import { View } from '../view';
import type { ViewGroup } from '../view-group';
import { NODE } from '../view-node';
import { ConstraintLayout, FrameLayout, GridLayout, Group, LinearLayout, ScrollView } from './api';

const none = { getString: () => null };
const context = { getResources() {}, obtainStyledAttributes: () => none } as unknown as Context;

function groupOf(count: number) {
  const group = new LinearLayout(context);
  const children = Array.from({ length: count }, () => new View(context));
  for (const child of children) group.addView(child);
  const order = () => {
    const views = Array.from({ length: group.getChildCount() }, (_, at) => group.getChildAt(at));
    expect(group[NODE].children).toEqual(views.map((view) => view[NODE]));
    return views.map((view) => children.indexOf(view));
  };
  return { group, children, order };
}

describe('a group', () => {
  test('keeps its children and their nodes in one order, and tells its listener', () => {
    const { group, children, order } = groupOf(5);
    const removed: View[] = [];
    group.setOnHierarchyChangeListener({ onChildViewRemoved: (_, child) => removed.push(child) });
    group.removeViews(1, 2);
    group.addView(children[2]!, 0);
    group.bringChildToFront(children[0]!);
    group.removeView(children[1]!);
    expect(order()).toEqual([2, 3, 4, 0]);
    group.removeView(children[0]!);
    group.removeAllViews();
    expect(order()).toEqual([]);
    expect(removed.map((child) => children.indexOf(child))).toEqual([1, 2, 0, 2, 3, 4]);
    expect(children.map((child) => child.getParent())).toEqual(children.map(() => null));
  });

  test('converts the parameters of another kind of parent', () => {
    const child = new View(context);
    const params = new FrameLayout.LayoutParams(10, 20, 0x11);
    params.setMargins(1, 2, 3, 4);
    new LinearLayout(context).addView(child, params);
    const converted = child.getLayoutParams() as LinearLayout.LayoutParams;
    expect(converted).toBeInstanceOf(LinearLayout.LayoutParams);
    expect(converted).toMatchObject({ width: 10, bottomMargin: 4, gravity: 0x11, weight: 0 });
  });

  const view = () => new View(context);
  test.each<[RegExp, (group: LinearLayout) => void]>([
    [/already has a parent/, (group) => group.addView(group.getChildAt(0))],
    [/inside itself/, (group) => group.addView(group)],
    [/needs a View, but was given null/, (group) => group.addView(group.getChildAt(9))],
    [/Index 3 is out of bounds/, (group) => group.addView(view(), 3)],
    [/out of bounds/, (group) => group.removeViewAt(2)],
    [/height must be a finite number/, (group) => group.addView(view(), 1, NaN)],
    [/plain object/, (group) => group.addView(view(), {} as ViewGroup.LayoutParams)],
  ])('throws %s, and is unchanged', (message, mistake) => {
    const { group, order } = groupOf(2);
    expect(() => mistake(group)).toThrow(message);
    expect(order()).toEqual([0, 1]);
  });
});

test('a ScrollView takes one child', () => {
  const scroll = new ScrollView(context);
  scroll.addView(new View(context));
  expect(() => scroll.addView(new View(context))).toThrow(/only one direct child/);
});

test('a Group hides the views that it names', () => {
  const [layout, group, view] = [
    new ConstraintLayout(context),
    new Group(context),
    new View(context),
  ];
  view.setId(7);
  layout.addView(group);
  layout.addView(view);
  group.setReferencedIds([7]);
  group.setVisibility(View.GONE);
  expect(view.getVisibility()).toBe(View.GONE);
});

test.each([
  ['16:9', [16 / 9, 'either']],
  ['h, 2', [2, 'height']],
  ['1:0', undefined],
  ['wide', undefined],
])('the ratio %s', (dimensionRatio, ratio) => {
  const params = Object.assign(new ConstraintLayout.LayoutParams(0, 0), { dimensionRatio });
  expect(params.toProps().ratio).toEqual(ratio);
});

test('GridLayout.spec reads each of its forms', () => {
  const { spec, FILL } = GridLayout;
  expect(spec(1, FILL, 2)).toEqual({ start: 1, size: 1, alignment: FILL, weight: 2 });
  expect(spec(1, 3, FILL)).toEqual({ start: 1, size: 3, alignment: FILL, weight: 0 });
  expect(spec(1, 3, 0.5)).toMatchObject({ size: 3, weight: 0.5 });
  expect(() => new GridLayout.LayoutParams(spec(1000), spec(0)).toProps()).toThrow(/at most/);
});
