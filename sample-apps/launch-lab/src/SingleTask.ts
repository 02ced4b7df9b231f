import { LabActivity } from './LabActivity';

/** Its launch mode is in the manifest. */
export class SingleTask extends LabActivity {}
