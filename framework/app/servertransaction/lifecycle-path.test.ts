import { expect, test } from 'vitest';
import { lifecyclePath } from './lifecycle-path';

const TARGETS = ['start', 'resume', 'pause', 'stop', 'destroy'];

// prettier-ignore
const PATHS = {
  new:     ['create start', 'create start resume', 'create start resume pause', 'create start resume pause stop', 'create start resume pause stop destroy'],
  create:  ['start', 'start resume', 'start resume pause', 'start resume pause stop', 'start resume pause stop destroy'],
  start:   ['', 'resume', 'resume pause', 'stop', 'stop destroy'],
  resume:  ['pause stop restart start', '', 'pause', 'pause stop', 'pause stop destroy'],
  pause:   ['stop restart start', 'resume', '', 'stop', 'stop destroy'],
  stop:    ['restart start', 'restart start resume', 'restart start resume pause', '', 'destroy'],
  destroy: ['', '', '', '', ''],
};

test.each(Object.entries(PATHS))('the paths from %s', (from, expected) => {
  expect(TARGETS.map((to) => lifecyclePath(from, to).join(' '))).toEqual(expected);
});
