import type { SceneWindow } from '../protocol/display';

/** How one set of windows gives way to another. */
export type TransitionKind = 'launch' | 'home' | 'task' | 'open' | 'close' | 'overlay';

type Described = Pick<SceneWindow, 'token' | 'taskId' | 'home' | 'animate'>;

/** Where a launch grows from: a centre and a width, as fractions of the screen's size. */
export interface LaunchOrigin {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface Transition {
  readonly duration: number;
  /** Only `transform` and `opacity`, so that the compositor plays them while the page is busy. */
  readonly enter: Keyframe[];
  readonly exit: Keyframe[];
  /** Whether the windows that go lie over those that come. */
  readonly exitOnTop: boolean;
}

export const EASING = 'cubic-bezier(0.2, 0, 0, 1)';

const AT_REST = { transform: 'none', opacity: 1 };

/** Both lists are bottom first. Null means a plain cut. */
export function chooseTransition(
  before: readonly Described[],
  after: readonly Described[],
): TransitionKind | null {
  const [from] = before;
  const [to] = after;
  if (!from || !to || after.some(({ animate }) => !animate)) return null;
  if (from.token === to.token) return 'overlay';
  if (from.home !== to.home) return from.home ? 'launch' : 'home';
  if (from.taskId !== to.taskId) return 'task';
  // Tokens count up, so an older activity is one that the user goes back to.
  return to.token > from.token ? 'open' : 'close';
}

export function transitionFor(kind: TransitionKind, origin: LaunchOrigin | null): Transition {
  const aside = { transform: 'translateX(22%)', opacity: 0 };
  const behind = { transform: 'translateX(-8%)', opacity: 1 };
  switch (kind) {
    case 'launch': {
      const { x, y, width } = origin ?? { x: 0.5, y: 0.55, width: 0.7 };
      const transform = `translate(${(x - 0.5) * 100}%, ${(y - 0.5) * 100}%) scale(${width})`;
      return {
        duration: 280,
        enter: [{ transform, opacity: 0 }, { opacity: 1, offset: 0.25 }, AT_REST],
        exit: [AT_REST, { transform: 'scale(0.96)', opacity: 0 }],
        exitOnTop: false,
      };
    }
    case 'home':
      return {
        duration: 220,
        enter: [{ transform: 'scale(1.04)', opacity: 0 }, AT_REST],
        exit: [AT_REST, { opacity: 1, offset: 0.5 }, { transform: 'scale(0.62)', opacity: 0 }],
        exitOnTop: true,
      };
    case 'task':
      return {
        duration: 240,
        enter: [{ transform: 'translateX(100%)' }, { transform: 'none' }],
        exit: [{ transform: 'none' }, { transform: 'translateX(-100%)' }],
        exitOnTop: false,
      };
    case 'open':
      return { duration: 180, enter: [aside, AT_REST], exit: [AT_REST, behind], exitOnTop: false };
    case 'close':
      return { duration: 180, enter: [behind, AT_REST], exit: [AT_REST, aside], exitOnTop: true };
    case 'overlay':
      return {
        duration: 140,
        enter: [{ opacity: 0 }, { opacity: 1 }],
        exit: [{ opacity: 1 }, { opacity: 0 }],
        exitOnTop: true,
      };
  }
}
