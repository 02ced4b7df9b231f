/**
 * Follows what of a grid of apps is in view. One that `fits` leaves a finger free to swipe. The apps
 * that are `out-of-view` go while the window is inert, or every launch would lay them all out again.
 */
export function watchGrid(grid: HTMLElement): void {
  if ((grid.getRootNode() as Partial<ShadowRoot>).host?.matches('[inert]')) return;
  const { scrollTop, scrollHeight, clientHeight } = grid;
  const apps = [...grid.children] as HTMLElement[];
  const start = apps[0]?.offsetTop ?? 0;
  const inView = apps.filter(({ offsetTop, offsetHeight }) => {
    const top = offsetTop - start - scrollTop;
    return top > -offsetHeight && top < clientHeight;
  });
  const above = inView[0]?.previousElementSibling as HTMLElement | null | undefined;
  if (above) grid.style.setProperty('--above', `${above.offsetTop + above.offsetHeight - start}px`);
  grid.classList.toggle('scrolled', Boolean(above));
  grid.classList.toggle('fits', scrollHeight <= clientHeight);
  for (const app of apps) app.classList.toggle('out-of-view', !inView.includes(app));
}
