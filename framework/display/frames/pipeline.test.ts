import fc from 'fast-check';
import * as v from 'valibot';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Binder } from '../../os/binder';
import type { Looper } from '../../os/looper';
import { MAX_VIEW_DEPTH, MAX_VIEWS_PER_WINDOW } from '../../protocol/limits';
import {
  ISurface,
  IWindow,
  MAX_FRAME_LENGTH,
  MAX_FRAMES_AHEAD,
  type ViewEvent,
} from '../../protocol/view/surface';
import { ViewNode } from '../../view/view-node';
import { ViewRoot } from '../../view/view-root';
import type { Drawables } from '../drawable';
import { LayoutSchema } from '../layouts/layout-schema';
import { prop, type Renderer } from '../views/renderer';
import { FrameError, ViewTree } from '../views/view-tree';

const SEEDED = { seed: 4, numRuns: 300 };

// Some of these fill a window to its limit.
vi.setConfig({ testTimeout: 30_000 });

/** As much of an element as the tree uses. Like a real one, it refuses to be put inside itself. */
class FakeElement extends EventTarget {
  parent: FakeElement | null = null;
  readonly children: FakeElement[] = [];
  readonly style = { removeProperty() {} };
  readonly classList = { remove() {} };
  isRoot = false;
  title = '';

  get isConnected(): boolean {
    return this.parent?.isConnected ?? this.isRoot;
  }
  get firstChild() {
    return this.children[0] ?? null;
  }
  get nextSibling() {
    return this.parent?.children[this.parent.children.indexOf(this) + 1] ?? null;
  }
  isInside(other: FakeElement): boolean {
    return this === other || (this.parent?.isInside(other) ?? false);
  }
  remove() {
    this.parent?.children.splice(this.parent.children.indexOf(this), 1);
    this.parent = null;
  }
  insertBefore(child: FakeElement, next: FakeElement | null) {
    if (this.isInside(child) || (next && next.parent !== this))
      throw new Error('HierarchyRequestError');
    child.remove();
    this.children.splice(next ? this.children.indexOf(next) : this.children.length, 0, child);
    child.parent = this;
  }
  moveBefore = this.insertBefore;
}

type Node = ViewNode<{ text: string; layout: object }>;

const shapeOf = ({ title, children }: FakeElement): unknown => [title, children.map(shapeOf)];
const expectedOf = ({ props, children }: Node): unknown => [
  props.text ?? '',
  children.map(expectedOf),
];

function openDisplay(send: (event: ViewEvent) => void = () => undefined) {
  const container = Object.assign(new FakeElement(), { isRoot: true });
  const live = new Set<number>();
  const leaf: Renderer<{ text: string; layout: object }> = {
    create: () => new FakeElement() as unknown as HTMLElement,
    setUp(view) {
      live.add(view.id);
      view.onDispose(() => live.delete(view.id));
    },
    props: {
      text: prop(v.string(), ({ element }, text) => (element.title = text)),
      layout: prop(LayoutSchema, () => undefined),
    },
  };
  const renderers = new Map([
    ['leaf', leaf],
    ['view', { ...leaf, place() {} }],
  ]);
  const tree = new ViewTree(container as unknown as HTMLElement, {} as Drawables, send, renderers);
  return { container, live, tree };
}

/** An app's root and the display's tree, joined by ports that deliver at once. */
function openWindow() {
  const port = (peer: () => MessagePort) =>
    ({
      postMessage: (data: unknown) => peer().onmessage?.({ data } as MessageEvent),
    }) as MessagePort;
  const [near, far]: MessagePort[] = [port(() => far!), port(() => near!)];
  const looper = { guard: (work: () => unknown) => void work() } as Looper;
  const root = new ViewRoot(near!, { looper, onFirstFrame() {}, onStateChanged() {} });
  const frames: string[] = [];
  const binder = new Binder(far!);
  // The answer is sent before the call is noted as pending, so it is made one-way.
  const dispatch = (...events: ViewEvent[]) =>
    far!.postMessage([`${IWindow.name}.dispatchEvents`, 0, [events]]);
  const display = openDisplay(dispatch);
  binder.serve(ISurface, { frame: (json) => (frames.push(json), display.tree.apply(json)) });
  return { ...display, root, frames, dispatch };
}

const nodeOf = (text: string): Node => {
  const node: Node = new ViewNode();
  node.set('text', text);
  return node;
};

let animationFrames: (() => void)[];
beforeEach(() => {
  animationFrames = [];
  vi.stubGlobal('requestAnimationFrame', (work: () => void) => animationFrames.push(work));
  vi.stubGlobal('cancelAnimationFrame', () => undefined);
});
afterEach(() => vi.unstubAllGlobals());

describe('an honest app', () => {
  test('has any edits mirrored exactly, in two windows, and nothing left behind', () => {
    const index = fc.nat(7);
    const step = fc.tuple(
      fc.constantFrom('move', 'move', 'move', 'remove', 'text', 'frame'),
      index,
      fc.nat(9),
      index,
    );
    const count = (node: ViewNode): number =>
      node.children.reduce((sum, child) => sum + count(child), 1);
    fc.assert(
      fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
        const windows = [openWindow(), openWindow()];
        const nodes = Array.from({ length: 8 }, (_, index) => nodeOf(`${index}`));
        const parents = [...nodes, ...windows.map(({ root }) => root.content)];
        const check = ({ root, container, live, dispatch }: (typeof windows)[0]) => {
          dispatch();
          expect(shapeOf(container)).toEqual(expectedOf(root.content));
          expect(live.size).toBe(count(root.content) - 1);
        };
        for (const [verb, subject, other, position] of steps) {
          const [node, parent] = [nodes[subject]!, parents[other]!];
          const holds = (inner: ViewNode | null): boolean =>
            !!inner && (inner === node || holds(inner.parent));
          if (verb === 'move' && !holds(parent)) parent.insert(node, position);
          else if (verb === 'remove') node.parent?.remove(node);
          else if (verb === 'text') node.set('text', `${subject}.${other}`);
          else if (verb === 'frame') check(windows[other % 2]!);
        }
        windows.forEach(check);
      }),
      SEEDED,
    );
  });

  test('sends a layout once for all the views that share it, and only the last of many texts', () => {
    const { root, frames, dispatch } = openWindow();
    const nodes = ['a', 'b', 'c'].map(nodeOf);
    for (const node of nodes) {
      node.set('layout', { width: -1, height: -2, margins: [1, 2, 3, 4] });
      root.content.insert(node, 3);
    }
    dispatch();
    expect(frames[0]!.match(/margins/g)).toHaveLength(1);
    for (let count = 0; count <= 1000; count++) nodes[0]!.set('text', `${count}`);
    dispatch();
    expect(JSON.parse(frames[1]!)).toEqual([['update', nodes[0]!.id, { text: '1000' }]]);
  });

  test('does not hear of events for a view that it has removed', () => {
    const { root, dispatch } = openWindow();
    const node = nodeOf('a');
    const onClick = vi.fn(() => root.content.remove(node));
    node.on('click', onClick);
    root.content.insert(node, 0);
    dispatch();
    const click = { id: node.id, type: 'click' };
    dispatch(click, click);
    dispatch(click);
    expect(onClick).toHaveBeenCalledOnce();
  });

  test('is held to the pace of the screen, yet can be made to catch up', async () => {
    const { root, frames, container, dispatch } = openWindow();
    const node = nodeOf('');
    root.content.insert(node, 0);
    const spin = async (prefix: string) => {
      for (let count = 0; count < 100; count++) await node.set('text', prefix + count);
    };
    await spin('a');
    expect(frames).toHaveLength(MAX_FRAMES_AHEAD);
    animationFrames.pop()!();
    expect(container.firstChild!.title).toBe('a99');
    await spin('b');
    expect(frames).toHaveLength(2 * MAX_FRAMES_AHEAD);
    dispatch();
    expect(container.firstChild!.title).toBe('b99');
  });

  test('gets an exception just where the display would refuse it', () => {
    const { root, dispatch, live } = openWindow();
    let parent = root.content;
    for (let depth = 0; depth < MAX_VIEW_DEPTH; depth++)
      parent.insert((parent = new ViewNode()), 0);
    expect(() => parent.insert(new ViewNode(), 0)).toThrow(/nested 100 deep at most/);
    expect(() => parent.insert(root.content.children[0]!, 0)).toThrow(/inside itself/);
    for (let count = MAX_VIEW_DEPTH; count < MAX_VIEWS_PER_WINDOW; count++)
      root.content.insert(new ViewNode(), Infinity);
    expect(() => root.content.insert(new ViewNode(), 0)).toThrow(/50000 views at most/);
    dispatch();
    expect(live.size).toBe(MAX_VIEWS_PER_WINDOW);
    (parent as Node).set('text', 'x'.repeat(MAX_FRAME_LENGTH));
    expect(dispatch).toThrow(/Show or draw less/);
  });
});

describe('the door', () => {
  const create = (id: number, ...children: number[]) => ['create', id, 'view', {}, children];
  const tower = (height: number, first: number) =>
    Array.from({ length: height }, (_, level) =>
      level ? create(first + level, first + level - 1) : create(first),
    );

  // Before each, the root holds 2, which holds 1.
  test.each<[string, unknown[], RegExp]>([
    ['a child twice', [['children', 2, [1, 1]]], /two places/],
    ['a second parent', [['children', 0, [2, 1]]], /two places/],
    ['the root as a child', [['children', 1, [0]]], /two places/],
    [
      'a circle',
      [
        ['children', 1, [2]],
        ['children', 0, []],
      ],
      /circle/,
    ],
    ['a view in itself', [create(3, 3)], /circle/],
    ['depth from the bottom up', [...tower(40_000, 10), ['children', 1, [40_009]]], /deeper/],
    ['too long a text', [['update', 1, { text: 'x'.repeat(MAX_FRAME_LENGTH) }]], /too large/],
    ['children for a leaf', [['create', 3, 'leaf', {}, [1]]], /takes none/],
    ['an unknown layout', [['update', 1, { layout: 0 }]], /bad value for "layout"/],
    ['an inherited name', [['update', 1, { constructor: 1 }]], /bad value/],
    [
      'too many views',
      Array.from({ length: MAX_VIEWS_PER_WINDOW + 1 }, (_, id) => create(id + 3)),
      /more than/,
    ],
    [
      'too many operations',
      new Array(200_000).fill(['layout', { width: 0, height: 0 }]),
      /malformed/,
    ],
  ])('refuses %s', (_, frame, reason) => {
    const { tree, live } = openDisplay();
    tree.apply(JSON.stringify([create(1), create(2, 1), ['children', 0, [2]]]));
    expect(() => tree.apply(JSON.stringify(frame))).toThrow(reason);
    tree.dispose();
    expect(live.size).toBe(0);
  });

  test('refuses depth that is made by moving what is there', () => {
    const { tree } = openDisplay();
    tree.apply(JSON.stringify([...tower(60, 1), ...tower(60, 101), ['children', 0, [60, 160]]]));
    const frame = [
      ['children', 0, [60]],
      ['children', 1, [160]],
    ];
    expect(() => tree.apply(JSON.stringify(frame))).toThrow(/deeper/);
  });

  test('throws nothing but FrameError, and keeps no view that is not in the page', () => {
    const id = fc.nat(6);
    const rarely = <T>(usual: fc.Arbitrary<T>) =>
      fc.oneof({ weight: 20, arbitrary: usual }, fc.jsonValue());
    const ids = rarely(fc.array(id, { maxLength: 3 }));
    const props = rarely(fc.record({ text: rarely(fc.string()) }));
    const operation = fc.oneof(
      fc.tuple(fc.constant('create'), rarely(id), rarely(fc.constantFrom('view', 'leaf')), props),
      fc.tuple(fc.constant('update'), rarely(id), props),
      { weight: 6, arbitrary: fc.tuple(fc.constant('children'), rarely(id), ids) },
    );
    const frame = rarely(fc.array(rarely(operation), { maxLength: 4 }));
    const count = (element: FakeElement): number =>
      element.children.reduce((sum, child) => sum + count(child), 1);
    fc.assert(
      fc.property(fc.array(frame), (frames) => {
        const { tree, container, live } = openDisplay();
        tree.apply(
          JSON.stringify([
            create(1),
            create(2, 1),
            create(3),
            create(4, 2),
            create(5),
            ['children', 0, [3, 4, 5]],
          ]),
        );
        for (const each of frames) {
          try {
            tree.apply(JSON.stringify(each));
          } catch (error) {
            expect(error).toBeInstanceOf(FrameError);
            break;
          }
          expect(live.size).toBe(count(container) - 1);
        }
        tree.dispose();
        expect(live.size).toBe(0);
      }),
      { ...SEEDED, numRuns: 600 },
    );
  });
});
