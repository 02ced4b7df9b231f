import { Subject } from 'rxjs';
import { findComponent, labelOf } from '../../content/pm/package-table';
import {
  ConfigChange,
  type ConfigurationData,
  diffConfiguration,
} from '../../content/res/configuration';
import type { Proxy } from '../../os/aidl';
import {
  type DisplayInfo,
  IDisplay,
  IWindowManager,
  IWindowSession,
  type Scene,
  type SceneWindow,
} from '../../protocol/display';
import type { TaskId } from '../../protocol/ids';
import type { SystemServer } from '../system-server';
import type { ActivityRecord } from './activity-record';
import { computeConfiguration, isRotated } from './display-configuration';
import { InputDispatcher } from './input-dispatcher';

/** Decides what is on screen, in what order and which way up. What is in a window, it never sees. */
export class WindowManagerService {
  /** The bits that changed. Fires once the processes have been told. */
  readonly configurationChanged$ = new Subject<number>();
  readonly input: InputDispatcher;
  readonly display: Proxy<typeof IDisplay>;
  configuration: ConfigurationData;
  #info: DisplayInfo;
  #rotated = false;
  /** Bottom first. */
  #shown: ActivityRecord[] = [];
  #sceneJson = '';
  #animate = true;
  readonly #starting = new WeakSet<ActivityRecord>();

  constructor(private readonly system: SystemServer) {
    const { page, settings, options, pm, serviceManager } = system;
    this.display = page.proxy(IDisplay);
    this.input = new InputDispatcher(system);
    this.#info = options.display;
    this.configuration = computeConfiguration(this.#info, settings, false);

    settings.changes$.subscribe(() => system.atm.supervisor.update());
    pm.changes$.subscribe(({ name }) => this.display.forgetPackage(name));
    serviceManager.addService(IWindowSession, () => ({ enqueueToast: this.display.showToast }));
    page.serve(IWindowManager, {
      setDisplayInfo: (info) => void system.atm.supervisor.batch(() => (this.#info = info)),
      windowDrawn: (token) => {
        const record = system.atm.root.recordOf(token);
        if (record?.process) system.atm.supervisor.batch(() => this.#onDrawn(record));
      },
      surfaceViolation(token, reason) {
        const process = system.atm.root.recordOf(token)?.process;
        if (process) system.am.errors.violation(process, reason);
      },
      injectKey: (keyCode) => this.input.injectKey(keyCode),
      getIcon: (name, icon) =>
        pm.get(name)?.resourcesFor(this.configuration).iconOf(icon).spec ?? null,
      readResourceFile: (name, path) => pm.get(name)?.tapk.files.get(path) ?? null,
    });
  }

  /** Makes a window. Returns the app's end of its port; the other goes to the display. */
  openSurface({ token, pkg }: ActivityRecord): MessagePort {
    const { port1, port2 } = new MessageChannel();
    this.display.attachSurface(token, pkg.name, port1);
    return port2;
  }

  closeSurface(record: ActivityRecord): void {
    record.hasContent = record.drawn = false;
    this.display.removeSurface(record.token);
  }

  /** `top` is coming to the front. If it may be slow, its theme and icon stand in for it. */
  prepareTransition(
    top: ActivityRecord,
    { isTaskSwitch, animate }: { isTaskSwitch: boolean; animate: boolean },
  ): void {
    const { am, tracer } = this.system;
    this.#animate = animate;
    const mayBeSlow = isTaskSwitch || !am.findProcess(top.pkg.name, top.processName);
    if (!mayBeSlow || top.hasContent || top.isHome || top.styleIn(this.configuration).translucent)
      return;
    this.#starting.add(top);
    tracer.step('WindowManager.addStartingWindow', { component: top.component });
  }

  /** Works the configuration out afresh, and tells every process of a change. */
  updateConfiguration(visible: readonly ActivityRecord[]): void {
    const { settings, am, pm, log, atm } = this.system;
    const last = visible.at(-1);
    const votes = [...visible, ...(last?.task?.below(last) ?? [])].map((record) => ({
      requested: record.requestedOrientation,
      translucent: visible.includes(record) && record !== last,
    }));
    this.#rotated = isRotated(this.#info, settings, votes, this.#rotated);
    const configuration = computeConfiguration(this.#info, settings, this.#rotated);
    const changes = diffConfiguration(this.configuration, configuration);
    if (changes === 0) return;

    this.configuration = configuration;
    log.event('configuration_changed', changes);
    if (changes & ConfigChange.locale) {
      pm.publishTable();
      atm.recents.invalidate();
    }
    for (const { thread } of am.attachedProcesses())
      thread.scheduleConfigurationChanged(configuration);
    this.configurationChanged$.next(changes);
  }

  updateScene(): void {
    const visible = this.system.atm.supervisor.visible.toReversed();
    const [base] = visible;
    // Until the new base has something to show, what was there before stays beneath it.
    const isCovered = !base || base.hasContent || this.#starting.has(base);
    const leaving = isCovered
      ? []
      : this.#shown.filter((record) => record.hasContent && !visible.includes(record));
    if (base && !isCovered && leaving.length === 0 && !base.isHome) this.#starting.add(base);
    this.#shown = [...leaving, ...visible];

    const scene: Scene = {
      windows: this.#shown.map((record) => this.#describe(record, leaving.includes(record))),
      configuration: this.configuration,
      rotated: this.#rotated,
    };
    const json = JSON.stringify(scene);
    if (json !== this.#sceneJson) this.display.setScene(scene);
    this.#sceneJson = json;
    if (this.system.atm.supervisor.isTopSettled) this.#animate = true;
    this.input.dispatchNext();
  }

  /** Resolves once the display has heard back from the windows that are showing. */
  syncDisplay(): Promise<void> {
    const responsive = this.#shown.filter(
      ({ process }) => process && !this.system.idle.isHung(process),
    );
    return this.display.sync(responsive.map(({ token }) => token));
  }

  #onDrawn(record: ActivityRecord): void {
    record.drawn = record.hasContent = true;
    this.#starting.delete(record);
    const { supervisor, metrics } = this.system.atm;
    supervisor.transitions.onProgress(record);
    // Now, so that the launch is on record before the stop that it allows.
    metrics.check(supervisor.visible[0]);
  }

  #describe(record: ActivityRecord, leaving: boolean): SceneWindow {
    const { token, pkg, decl } = record;
    const entry = findComponent(this.system.pm.table, 'activities', `${pkg.name}/${decl.name}`);
    return {
      token,
      taskId: record.task?.id ?? (-1 as TaskId),
      package: pkg.name,
      label: entry ? labelOf(entry) : decl.name,
      icon: { kind: 'icon', package: pkg.name, icon: decl.icon ?? pkg.manifest.application.icon },
      style: record.styleIn(this.configuration),
      home: record.isHome,
      focused:
        record.state === 'RESUMED' && (record.drawn || (record.hasResumed && record.hasContent)),
      starting: this.#starting.has(record),
      leaving,
      animate: this.#animate,
    };
  }
}
