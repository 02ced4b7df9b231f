import type { Bundle } from '../../os/bundle';
import type { Activity } from './activity';

/**
 * Observes activities from outside. Each plain method runs inside the activity's call to `super`;
 * its `Pre` and `Post` forms, such as `onActivityPreCreated`, run around the whole callback.
 */
export type ActivityLifecycleCallbacks = {
  [When in 'Pre' | '' | 'Post' as `onActivity${When}Created`]?: (
    activity: Activity,
    savedInstanceState: Bundle | null,
  ) => unknown;
} & {
  [When in 'Pre' | '' | 'Post' as `onActivity${When}SaveInstanceState`]?: (
    activity: Activity,
    outState: Bundle,
  ) => unknown;
} & {
  [
    Name in `onActivity${'Pre' | '' | 'Post'}${'Started' | 'Resumed' | 'Paused' | 'Stopped' | 'Destroyed'}`
  ]?: (activity: Activity) => unknown;
};
