import { expect, test } from 'vitest';
import type { ActivityToken, TaskId } from '../protocol/ids';
import { chooseTransition, transitionFor } from './transitions';

const window = (token: number, taskId: number, animate = true) => ({
  token: token as ActivityToken,
  taskId: taskId as TaskId,
  home: taskId === 1,
  animate,
});
const [home, list, detail, other] = [window(1, 1), window(2, 2), window(3, 2), window(4, 3)];

test.each([
  ['launch', [home], [list]],
  ['home', [list, detail], [home]],
  ['open', [list], [detail]],
  ['close', [detail], [list]],
  ['task', [detail], [other]],
  ['overlay', [list], [list, other]],
  ['overlay', [home, other], [home]],
  [null, [], [home]],
  [null, [list], []],
  [null, [list], [window(3, 2, false)]],
] as const)('%s is the transition from %j to %j', (kind, before, after) => {
  expect(chooseTransition(before, after)).toBe(kind);
});

test('a launch starts at its origin', () => {
  const [first] = transitionFor('launch', { x: 0.25, y: 1, width: 0.2 }).enter;
  expect(first?.['transform']).toBe('translate(-25%, 50%) scale(0.2)');
});

test.each(['launch', 'home', 'task', 'open', 'close', 'overlay'] as const)(
  '%s animates only what the compositor can',
  (kind) => {
    const { enter, exit } = transitionFor(kind, null);
    for (const property of [...enter, ...exit].flatMap(Object.keys))
      expect(['transform', 'opacity', 'offset']).toContain(property);
  },
);
