// The system UI that home does without. `loadLateUi` loads it.
import '../shade/shade';

export { RECENTS_STYLES, recents } from '../recents/recents';
export { GrantPermissionsActivity } from './grant-permissions-activity';
export { ChooserActivity, ResolverActivity } from './resolver-activity';
