import blockSymbol from '@material-symbols/svg-400/rounded/block.svg?raw';
import deleteSymbol from '@material-symbols/svg-400/rounded/delete.svg?raw';
import infoSymbol from '@material-symbols/svg-400/rounded/info.svg?raw';
import { html, nothing, unsafeCSS } from 'lit';
import { ComponentName } from '../../framework/content/component-name';
import { Intent } from '../../framework/content/intent';
import { ApplicationInfo } from '../../framework/content/pm/package-info';
import type { Configuration } from '../../framework/content/res/configuration';
import { Uri } from '../../framework/content/uri';
import type { Bundle } from '../../framework/os/bundle';
import { RuntimeException } from '../../framework/os/exceptions';
import { ACTION_SHOW_RECENTS } from '../../framework/protocol/display';
import type { TaskId } from '../../framework/protocol/ids';
import type { RecentTask } from '../../framework/protocol/system-ui';
import { alertDialog } from '../phone/alert';
import { type App, toApp } from '../system/app-button';
import { lateUi, loadLateUi } from '../system/load-late-ui';
import { PageActivity } from '../system/page-activity';
import { appMenu } from './app-menu';
import { sortByLabel } from './arrangement';
import homeCss from './home.css?inline';
import { type AppsModel, drawer, workspace } from './workspace';

const ACTION_APPLICATION_DETAILS = 'android.settings.APPLICATION_DETAILS_SETTINGS';
const STYLES = unsafeCSS(homeCss);

interface State {
  /** Only one is in the page at a time, so each app has one button. */
  readonly view: 'workspace' | 'drawer' | 'recents';
  readonly query: string;
  /** The app that a long press picked, and what lies over the view for it. */
  readonly selected: App | null;
  readonly overlay: 'menu' | 'uninstall' | null;
  /** The task that was on screen when Recents opened. */
  readonly cameFrom: TaskId | null;
}

const AT_HOME: State = {
  view: 'workspace',
  query: '',
  selected: null,
  overlay: null,
  cameFrom: null,
};

/** The HOME activity. As in Android's own launcher, the drawer and Recents are states of it. */
export class Launcher extends PageActivity {
  protected override readonly styles = STYLES;
  #state = AT_HOME;
  #apps: readonly App[] = [];
  /** The app's task that was last on top, until home has been resumed after it. */
  #lastTask: TaskId | null = null;
  /** It has been stopped, and has yet to go back to the workspace. */
  #isStale = false;

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const { display, recentTasks$ } = this.device;
    this.#loadApps();
    const subscription = this.thread.packages.changes$.subscribe(() => this.#loadApps());
    subscription.add(
      recentTasks$.subscribe((tasks) => {
        if (this.#state.view === 'recents') this.#set(tasks.length > 0 ? {} : AT_HOME);
      }),
    );
    subscription.add(
      display.scene$.subscribe(({ windows }) => {
        const top = windows.at(-1);
        if (top?.focused && !top.home) this.#lastTask = top.taskId;
        // The intent for Recents may overtake the scene that frees the last app for its preview.
        // And a grid is measured when it is drawn, but not while its window is inert.
        if (top?.home && (top.focused || this.#state.view === 'recents'))
          queueMicrotask(() => this.#set({}));
      }),
    );
    // A killed process gets no onDestroy, but this one's objects live on in the page.
    subscription.add(this.thread.binder.linkToDeath(() => subscription.unsubscribe()));
    this.lifecycle$.subscribe({ complete: () => subscription.unsubscribe() });
    // An instance that is made again gets the first intent again, which is no longer a wish.
    if (!saved) this.#handle(this.getIntent());
  }

  protected override onNewIntent(intent: Intent): void {
    this.#handle(intent);
  }

  protected override onResume(): void {
    super.onResume();
    this.#resetIfStale();
    this.#lastTask = null;
  }

  protected override onStop(): void {
    super.onStop();
    this.#isStale = true;
    // It stays in sight until the app's window has grown over it.
    void this.device.display.settled().then(() => this.#resetIfStale());
  }

  override onConfigurationChanged(configuration: Configuration): void {
    super.onConfigurationChanged(configuration);
    this.#loadApps();
  }

  /** Each Back closes one thing. The workspace is the bottom of everything. */
  override onBackPressed(): void {
    const { overlay, cameFrom } = this.#state;
    const previous = this.device.recentTasks$.value.find(({ id }) => id === cameFrom);
    if (overlay) this.#set({ overlay: null });
    else if (previous) this.#openTask(previous, null);
    else this.#set(AT_HOME);
  }

  #handle(intent: Intent): void {
    this.#resetIfStale();
    const { view, cameFrom } = this.#state;
    if (intent.getAction() !== ACTION_SHOW_RECENTS) return this.#set(AT_HOME);
    if (view !== 'recents')
      return this.#set({ ...AT_HOME, view: 'recents', cameFrom: this.#lastTask });
    // A second press goes to the app before, so two presses swap the last two apps.
    const tasks = this.device.recentTasks$.value;
    const next = tasks.find(({ id }) => id !== cameFrom) ?? tasks[0];
    if (next) this.#openTask(next, null);
    else this.#set(AT_HOME);
  }

  #resetIfStale(): void {
    if (this.#isStale && this.#state !== AT_HOME) this.#set(AT_HOME);
    this.#isStale = false;
  }

  #loadApps(): void {
    const { drawables, scene$ } = this.device.display;
    const found = this.getPackageManager().queryIntentActivities(
      new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER),
    );
    const apps = found.map((info) => toApp(info, drawables));
    this.#apps = sortByLabel(apps, scene$.value.configuration.locale);
    const component = this.#state.selected?.component;
    const selected = apps.find((app) => app.component === component) ?? null;
    this.#set({ selected, overlay: selected && this.#state.overlay });
  }

  #set(change: Partial<State>): void {
    const before = this.#state;
    this.#state = { ...before, ...change };
    const { view, overlay } = this.#state;
    this.show(html`
      <div class="view" ?inert=${overlay !== null}>${this.#renderView()}</div>
      ${this.#renderOverlay()}
    `);
    if (view !== before.view || overlay !== before.overlay) this.device.display.focusWanted$.next();
  }

  #renderView(): unknown {
    const { configuration } = this.device.display.scene$.value;
    const { view, query, selected } = this.#state;
    if (view === 'recents') return this.#renderRecents();
    const model: AppsModel = {
      apps: this.#apps,
      locale: configuration.locale,
      query,
      selected,
      launch: (app) => this.#launch(app),
      openMenu: (app) => this.#set({ selected: app, overlay: 'menu' }),
      setQuery: (text) => this.#set({ query: text }),
      openDrawer: () => this.#set({ ...AT_HOME, view: 'drawer' }),
      closeDrawer: () => this.#set(AT_HOME),
    };
    return view === 'drawer' ? drawer(model) : workspace(model);
  }

  #renderRecents(): unknown {
    const { display, recentTasks$, systemUi } = this.device;
    if (!lateUi) {
      const showIt = (): void => {
        this.#set({});
        display.focusWanted$.next();
      };
      // A failure has its dialog, since apps cannot start either.
      loadLateUi().then(showIt, () => this.#set(AT_HOME));
      return nothing;
    }
    this.adoptStyles(lateUi.RECENTS_STYLES);
    return lateUi.recents({
      tasks: recentTasks$.value,
      display,
      configuration: display.scene$.value.configuration,
      open: (task, preview) => this.#openTask(task, preview),
      dismiss: (tasks) => tasks.forEach(({ id }) => systemUi.removeTask(id)),
      close: () => this.#set(AT_HOME),
    });
  }

  #renderOverlay(): unknown {
    const { selected: app, overlay } = this.#state;
    if (!app || !overlay) return nothing;
    const { packageName, applicationInfo } = app.info.activityInfo;
    const close = (): void => this.#set({ overlay: null });
    if (overlay === 'uninstall') {
      return alertDialog({
        symbol: deleteSymbol,
        title: `Uninstall ${applicationInfo.loadLabel()}?`,
        message: 'The app and all its data will be removed from this phone.',
        buttons: ['Cancel', 'Uninstall'],
        onAnswer: (button) => {
          close();
          if (button === 'Uninstall') void this.#run(`pm uninstall ${packageName}`);
        },
      });
    }
    const showInfo = (): void => {
      close();
      const details = new Intent(ACTION_APPLICATION_DETAILS)
        .setData(Uri.parse(`package:${packageName}`))
        .setFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK);
      this.#startActivitySafely(details, app, 'No installed app can show app info');
    };
    const forceStop = (): void => {
      close();
      void this.#run(`am force-stop ${packageName}`);
    };
    const items = [
      { name: 'App info', symbol: infoSymbol, run: showInfo },
      { name: 'Force stop', symbol: blockSymbol, run: forceStop },
    ];
    const confirm = (): void => this.#set({ overlay: 'uninstall' });
    if (!(applicationInfo.flags & ApplicationInfo.FLAG_SYSTEM))
      items.push({ name: 'Uninstall', symbol: deleteSymbol, run: confirm });
    return appMenu(app, items, close);
  }

  async #run(command: string): Promise<void> {
    const { code, stdout, stderr } = await this.device.shell(command);
    if (code !== 0) this.device.display.toasts.show((stderr || stdout).trim(), true);
  }

  #openTask({ id }: RecentTask, preview: Element | null): void {
    this.device.display.setLaunchOrigin(preview);
    this.device.systemUi.startActivityFromRecents(id);
  }

  #launch(app: App): void {
    const { packageName, name } = app.info.activityInfo;
    const intent = Intent.makeMainActivity(new ComponentName(packageName, name)).setFlags(
      Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED,
    );
    this.thread.trace('Launcher.startActivitySafely', { component: app.component });
    this.#startActivitySafely(intent, app, "App isn't available");
  }

  /** Step 1 of a launch. */
  #startActivitySafely(intent: Intent, from: App, excuse: string): void {
    const { display } = this.device;
    try {
      this.startActivity(intent);
      display.setLaunchOrigin(from.icon);
    } catch (error) {
      if (!(error instanceof RuntimeException)) throw error;
      this.thread.log('E', 'Launcher', `Unable to launch ${String(intent)}: ${String(error)}`);
      display.toasts.show(excuse, false);
    }
  }
}
