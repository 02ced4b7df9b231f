import { expect, test } from 'vitest';
import { KeyEvent } from './key-event';

test.each([
  ['KeyZ', 'Z', 54],
  ['KeyQ', 'a', 29],
  ['KeyA', 'ф', 29],
  ['Digit9', '(', 16],
  ['Numpad3', '3', 147],
  ['F12', 'F12', 142],
  ['ArrowLeft', 'ArrowLeft', 21],
  ['', 'Enter', 66],
  ['Fn', 'Fn', 0],
])('the key %s that types %s has the code %i', (code, key, expected) => {
  const modifiers = [false, false, true, false] as const;
  const event = KeyEvent.from({ down: true, code, key, repeat: 0, modifiers });
  expect(event.getKeyCode()).toBe(expected);
  expect([event.isCtrlPressed(), event.isShiftPressed()]).toEqual([true, false]);
});
