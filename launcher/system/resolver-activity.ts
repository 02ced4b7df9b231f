import { html, unsafeCSS } from 'lit';
import { INTERNALS } from '../../framework/app/activity/activity-internals';
import { ComponentName } from '../../framework/content/component-name';
import { Intent } from '../../framework/content/intent';
import type { ResolveInfo } from '../../framework/content/pm/package-info';
import { PackageManager } from '../../framework/content/pm/package-manager';
import type { Bundle } from '../../framework/os/bundle';
import { IActivityTaskManager } from '../../framework/protocol/activity-task-manager';
import { appButton, moveAmongApps, toApp } from './app-button';
import { PageActivity } from './page-activity';
import resolverCss from './resolver.css?inline';

const STYLES = unsafeCSS(resolverCss);

/** Asks which of several matching activities to start. The system starts it in their place. */
export class ResolverActivity extends PageActivity {
  protected override readonly styles = STYLES;

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const target = this.targetIntent();
    const choices = target
      ? this.getPackageManager().queryIntentActivities(target, PackageManager.MATCH_DEFAULT_ONLY)
      : [];
    const [only, other] = choices;
    if (target && only && !other) return this.#start(target, only);
    const buttons = choices.map((choice, index) =>
      appButton(toApp(choice, this.device.display.drawables), {
        onClick: () => target && this.#start(target, choice),
        autofocus: index === 0,
      }),
    );
    const closeIfOutside = (event: Event): void => {
      if (event.target === event.currentTarget) this.finish();
    };
    this.show(html`
      <div class="scrim" @click=${closeIfOutside}>
        <div class="sheet" role="dialog" aria-labelledby="title">
          <h2 id="title" dir="auto">${this.heading()}</h2>
          ${
            buttons.length > 0
              ? html`<div class="apps" @keydown=${moveAmongApps}>${buttons}</div>`
              : html`<p>No apps can perform this action.</p>`
          }
        </div>
      </div>
    `);
  }

  /** The server put this activity's name in the caller's intent, and kept it out of Recents. */
  protected targetIntent(): Intent | null {
    const intent = new Intent(this.getIntent()).setComponent(null);
    intent.removeFlags(Intent.FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS);
    return intent;
  }

  protected heading(): string {
    return this.getIntent().getAction() === Intent.ACTION_SEND ? 'Share with' : 'Open with';
  }

  /** Starts the choice as the caller would have, and leaves it to answer the caller. */
  #start(target: Intent, { activityInfo }: ResolveInfo): void {
    const intent = new Intent(target)
      .setComponent(new ComponentName(activityInfo.packageName, activityInfo.name))
      .addFlags(Intent.FLAG_ACTIVITY_FORWARD_RESULT | Intent.FLAG_ACTIVITY_PREVIOUS_IS_TOP);
    if (this.isFinishing()) return;
    this.thread
      .getService(IActivityTaskManager)
      .startActivityAsCaller(this[INTERNALS].record.token, intent.toData());
    this.finish();
  }
}

/** What `Intent.createChooser` starts: the same question, asked on purpose and under a title. */
export class ChooserActivity extends ResolverActivity {
  protected override targetIntent(): Intent | null {
    return this.getIntent().getParcelableExtra(Intent.EXTRA_INTENT, Intent);
  }

  protected override heading(): string {
    return this.getIntent().getStringExtra(Intent.EXTRA_TITLE) ?? 'Share';
  }
}
