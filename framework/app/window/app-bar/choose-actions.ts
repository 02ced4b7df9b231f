import { MenuItem } from '../menu/menu-item';

/** How many buttons an app bar has room for, the overflow among them. */
function slotsIn(widthDp: number): number {
  if (widthDp > 600) return 5;
  if (widthDp >= 500) return 4;
  return widthDp >= 360 ? 3 : 2;
}

/** Divides visible items between the bar and the overflow, by `showAsAction` and the room there is. */
export function chooseActions(
  items: readonly MenuItem[],
  widthDp: number,
): { actions: MenuItem[]; overflow: MenuItem[] } {
  const always = items.filter((item) => item.showAsAction & MenuItem.SHOW_AS_ACTION_ALWAYS);
  const ifRoom = items.filter(
    (item) => item.showAsAction & MenuItem.SHOW_AS_ACTION_IF_ROOM && !always.includes(item),
  );
  const slots = slotsIn(widthDp);
  const asking = always.length + ifRoom.length;
  const needsOverflow = asking < items.length || asking > slots;
  const room = Math.max(0, slots - Number(needsOverflow) - always.length);
  const chosen = new Set([...always, ...ifRoom.slice(0, room)]);
  return {
    actions: items.filter((item) => chosen.has(item)),
    overflow: items.filter((item) => !chosen.has(item)),
  };
}
