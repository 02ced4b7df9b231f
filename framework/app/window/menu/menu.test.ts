import { expect, test } from 'vitest';
import type { Context } from '../../../content/context';
import { chooseActions } from '../app-bar/choose-actions';
import { Menu } from './menu';
import { MenuItem } from './menu-item';

const newMenu = (): Menu => new Menu({} as Context);

test('items sort by category, then order, then arrival', () => {
  const menu = newMenu();
  menu.add(0, 0, Menu.CATEGORY_SYSTEM, 'system');
  menu.add(0, 0, Menu.CATEGORY_SECONDARY, 'secondary');
  menu.add(0, 0, 2, 'late');
  menu.add('first');
  menu.add('second');
  menu.add(0, 0, Menu.CATEGORY_ALTERNATIVE, 'alternative');
  expect(menu.visibleItems.join()).toBe('first,second,late,alternative,secondary,system');
  expect(() => menu.add(0, 0, -1, 'bad')).toThrow('has no valid category');
});

test('an exclusive group has one item checked', () => {
  const menu = newMenu();
  const items = [menu.add(1, 1, 0, 'a'), menu.add(1, 2, 0, 'b'), menu.add(2, 3, 0, 'c')];
  menu.setGroupCheckable(1, true, true);
  menu.setGroupCheckable(2, true, false);
  for (const item of items) item.setChecked(true);
  expect(items.map((item) => item.isChecked())).toEqual([false, true, true]);
});

test("an item's own listener is asked before the owner, and a disabled item asks nobody", () => {
  const calls: string[] = [];
  const menu = newMenu();
  const item = menu.addSubMenu('more').add(0, 7, 0, 'deep');
  menu.onSelected = () => calls.push('owner');
  item.setOnMenuItemClickListener(() => void calls.push('listener'));
  expect(menu.performIdentifierAction(7)).toBe(true);
  item.setEnabled(false);
  expect(menu.performIdentifierAction(7)).toBe(false);
  expect(calls).toEqual(['listener', 'owner']);
});

test.each([
  ['iii', 400, 'iii', ''],
  ['iiii', 400, 'ii', 'ii'],
  ['iiin', 400, 'ii', 'in'],
  ['iaaa', 400, 'aaa', 'i'],
  ['iiii', 800, 'iiii', ''],
  ['iii', 320, 'i', 'ii'],
])('%s at %i dp shows %s and overflows %s', (flags, width, inBar, inOverflow) => {
  const menu = newMenu();
  const flagOf = { i: MenuItem.SHOW_AS_ACTION_IF_ROOM, a: MenuItem.SHOW_AS_ACTION_ALWAYS, n: 0 };
  for (const flag of flags) menu.add(flag).setShowAsAction(flagOf[flag as keyof typeof flagOf]);
  const { actions, overflow } = chooseActions(menu.visibleItems, width);
  expect([actions.join(''), overflow.join('')]).toEqual([inBar, inOverflow]);
});
