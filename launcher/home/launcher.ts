import { html } from 'lit';
import { ComponentName } from '../../framework/content/component-name';
import { Intent } from '../../framework/content/intent';
import type { ResolveInfo } from '../../framework/content/pm/package-info';
import type { Bundle } from '../../framework/os/bundle';
import { RuntimeException } from '../../framework/os/exceptions';
import { PageActivity } from '../system/page-activity';

/** The HOME activity. */
export class Launcher extends PageActivity {
  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const subscription = this.thread.packages.changes$.subscribe(() => this.#render());
    this.lifecycle$.subscribe({ complete: () => subscription.unsubscribe() });
    this.#render();
  }

  /** Home is the bottom of everything. */
  override onBackPressed(): void {}

  #render(): void {
    const apps = this.getPackageManager().queryIntentActivities(
      new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER),
    );
    this.show(
      apps.map(
        (app) =>
          html`<button @click=${() => this.#startActivitySafely(app)}>${app.loadLabel()}</button>`,
      ),
    );
  }

  /** Step 1 of a launch. */
  #startActivitySafely({ activityInfo }: ResolveInfo): void {
    const component = new ComponentName(activityInfo.packageName, activityInfo.name);
    this.thread.trace('Launcher.startActivitySafely', { component: component.flattenToString() });
    try {
      this.startActivity(
        Intent.makeMainActivity(component).setFlags(
          Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED,
        ),
      );
    } catch (error) {
      if (!(error instanceof RuntimeException)) throw error;
      this.thread.log(
        'E',
        'Launcher',
        `Unable to launch ${component.flattenToShortString()}: ${String(error)}`,
      );
    }
  }
}
