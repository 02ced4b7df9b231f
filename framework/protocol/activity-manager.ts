import * as v from 'valibot';
import { Int, ParcelText } from '../content/intent-data';
import { aidl, oneway } from '../os/aidl';
import { Throwable } from '../os/throwable';

/** What a process says of itself to `ActivityManagerService`. */
export const IActivityManager = aidl('activity', {
  /** A process's first words. The answer is `bindApplication`. */
  attachApplication: oneway(),
  handleApplicationCrash: oneway(Throwable),
  /** `Process.killProcess` or `self.close()`. */
  exit: oneway(),
});

/** What an `Instrumentation` reports to the run that `am instrument` began. */
export const IInstrumentationWatcher = aidl('instrumentation', {
  instrumentationStatus: oneway(Int, v.array(v.tuple([ParcelText, ParcelText]))),
  instrumentationFinished: oneway(Int, v.array(v.tuple([ParcelText, ParcelText]))),
});
