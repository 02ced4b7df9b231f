import { ComponentName } from '../../content/component-name';
import { Intent } from '../../content/intent';
import type { ActivityDecl } from '../../content/pm/manifest';
import type { ConfigurationData } from '../../content/res/configuration';
import { type Bundle, bundleFromParcel } from '../../os/bundle';
import { IllegalStateException } from '../../os/exceptions';
import { type Parcel, writeParcel } from '../../os/parcel';
import type { ActivityToken } from '../../protocol/ids';
import type { ActivityPlace, LaunchActivityItem } from '../../protocol/transaction';
import { ViewRoot } from '../../view/view-root';
import type { ActivityThread } from '../activity-thread';
import type { Activity } from './activity';
import { ActivityLifecycle } from './activity-lifecycle';
import { ViewModelStore } from './view-model';

/** The process's side of an `ActivityRecord`: what lasts while instances are relaunched. */
export class ActivityClientRecord {
  readonly decl: ActivityDecl;
  /** The class that runs: for an alias, its target. */
  readonly component: ComponentName;
  readonly launchedFromPackage: string | null;
  readonly viewRoot: ViewRoot;
  readonly lifecycle: ActivityLifecycle;
  readonly viewModels = new ViewModelStore();
  activity: Activity | null = null;
  intent: Intent;
  configuration: ConfigurationData;
  place: ActivityPlace;
  requestedOrientation: number;
  /** From the last stop until the next resume. */
  savedState: Bundle | null;
  /** What the views showed when the page was reloaded, if the activity had saved nothing. */
  viewState: Bundle | null;
  finishing = false;
  #isViewStateQueued = false;

  constructor(
    readonly thread: ActivityThread,
    readonly token: ActivityToken,
    item: LaunchActivityItem,
    surface: MessagePort,
  ) {
    const { manifest } = thread.apk;
    const decl = manifest.activities.find(({ name }) => name === item.name);
    if (!decl)
      throw new IllegalStateException(`${manifest.package} declares no activity ${item.name}`);
    this.decl = decl;
    this.component = new ComponentName(manifest.package, decl.targetActivity ?? decl.name);
    this.launchedFromPackage = item.launchedFromPackage;
    this.intent = Intent.fromData(item.intent);
    this.configuration = item.configuration;
    this.place = item.place;
    this.requestedOrientation = item.requestedOrientation;
    this.savedState = bundleOf(item.savedState);
    this.viewState = bundleOf(item.viewState);
    this.lifecycle = new ActivityLifecycle(this);
    this.viewRoot = new ViewRoot(surface, {
      looper: thread.looper,
      onFirstFrame: (operations) => thread.trace('ViewRootImpl.performTraversals', { operations }),
      onStateChanged: () => this.queueViewState(),
    });
  }

  /** A reload gives no time for callbacks, so the server is kept told of what the views hold. */
  queueViewState(): void {
    if (this.#isViewStateQueued) return;
    this.#isViewStateQueued = true;
    this.thread.handler.post(() => {
      this.#isViewStateQueued = false;
      const state = this.activity?.getWindow().saveHierarchyState();
      if (!state || this.savedState) return;
      try {
        this.thread.activityClient.activityViewStateChanged(
          this.token,
          writeParcel(state, 'the views'),
        );
      } catch (error) {
        // Android makes no such copy, so failing to must not be a crash.
        this.thread.log(
          'W',
          'ActivityThread',
          `This screen will not survive a reload: ${String(error)}`,
        );
      }
    });
  }
}

function bundleOf(parcel: Parcel | null): Bundle | null {
  return parcel === null ? null : bundleFromParcel(parcel);
}
