import type { Locator, Page } from '@playwright/test';

export type Box = [left: number, top: number, width: number, height: number];

/** Where each view with an id is inside `root`, in whole dp. Gone ones are left out. */
export function boxesIn(root: Locator): Promise<Record<string, Box>> {
  return root.evaluate((element: HTMLElement) => {
    const origin = element.getBoundingClientRect();
    // The page may show the phone at less than its full size.
    const scale = origin.width / parseFloat(getComputedStyle(element).width);
    const views = [element, ...element.querySelectorAll<HTMLElement>('[data-testid]')];
    const entries = views
      .filter((view) => view.getClientRects().length > 0)
      .map((view) => {
        const { x, y, width, height } = view.getBoundingClientRect();
        const box = [x - origin.x, y - origin.y, width, height];
        return [
          view.dataset['testid'] ?? 'root',
          box.map((value) => Math.round(value / scale) + 0),
        ];
      });
    return Object.fromEntries(entries);
  });
}

/** How far down the page the first line of a view's text sits. */
export function baselineOf(page: Page, id: string): Promise<number> {
  return page.getByTestId(id).evaluate((element) => {
    const text = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode() as Text;
    const probe = document.createElement('span');
    probe.style.display = 'inline-block';
    text.before(probe);
    const { bottom } = probe.getBoundingClientRect();
    probe.remove();
    return bottom;
  });
}
