import { LabActivity } from './LabActivity';

/** Its launch mode is in the manifest. */
export class SingleInstancePerTask extends LabActivity {}
