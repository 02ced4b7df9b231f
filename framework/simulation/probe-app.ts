import { Activity, Intent } from '../app/index';
import type { ClassTable } from '../app/loaded-apk';
import type { ManifestInput } from '../content/pm/manifest';
import type { Simulation } from './simulation';

const CALLBACKS = [
  'onCreate',
  'onRestart',
  'onStart',
  'onRestoreInstanceState',
  'onResume',
  'onUserLeaveHint',
  'onPause',
  'onStop',
  'onSaveInstanceState',
  'onDestroy',
  'onNewIntent',
  'onActivityResult',
  'onConfigurationChanged',
] as const;

type Callback = (typeof CALLBACKS)[number];
type Attributes = Omit<NonNullable<ManifestInput['activities']>[number], 'name'>;

/** The rest of the manifest, and the classes that it names. */
type Extras = Omit<ManifestInput, 'package' | 'activities'> & { classes?: ClassTable };

/** An app for the simulation whose activities record their callbacks, and do as a test says. */
export class ProbeApp {
  /** Every instance that there has been, oldest first. */
  readonly instances: Activity[] = [];
  /** Runs at the end of each callback. */
  onCallback: (activity: Activity, callback: Callback, args: unknown[]) => void = () => undefined;
  readonly #log: string[] = [];

  private constructor(
    readonly simulation: Simulation,
    readonly name: string,
  ) {}

  static async install(
    simulation: Simulation,
    name: string,
    activities: Record<string, Attributes>,
    { classes = {}, ...manifest }: Extras = {},
  ): Promise<ProbeApp> {
    const app = new ProbeApp(simulation, name);
    const decls = Object.entries(activities).map(([key, attributes]) => ({
      name: `${name}.${key}`,
      exported: true,
      ...attributes,
    }));
    await simulation.install(
      { ...manifest, package: name, activities: decls },
      { ...classes, ...Object.fromEntries(decls.map((decl) => [decl.name, app.#makeClass()])) },
    );
    return app;
  }

  intent(activity: string, flags = 0): Intent {
    return new Intent().setClassName(this.name, `${this.name}.${activity}`).setFlags(flags);
  }

  /** The newest instance of an activity. */
  get(activity: string): Activity {
    const found = this.instances.findLast((each) => each.getLocalClassName() === activity);
    if (!found) throw new Error(`${activity} has never been created`);
    return found;
  }

  /** Starts the first from the shell, and each of the others from the one before. */
  async launch(first: string, ...rest: string[]): Promise<void> {
    await this.simulation.shell(`am start -n ${this.name}/.${first}`);
    for (const next of rest) {
      this.instances.at(-1)?.startActivity(this.intent(next));
      await this.simulation.settle();
    }
    this.#log.length = 0;
  }

  /** Lets the system settle, and returns the callbacks since the last time: `A.onPause B.onCreate`. */
  async log(): Promise<string> {
    await this.simulation.settle();
    return this.#log.splice(0).join(' ');
  }

  #makeClass(): typeof Activity {
    const record = (activity: Activity, callback: Callback, args: unknown[]): void => {
      if (callback === 'onCreate') this.instances.push(activity);
      this.#log.push(`${activity.getLocalClassName()}.${callback}`);
      this.onCallback(activity, callback, args);
    };
    class Probe extends Activity {}
    for (const callback of CALLBACKS) {
      Object.defineProperty(Probe.prototype, callback, {
        value(this: Activity, ...args: unknown[]): void {
          Reflect.apply(Activity.prototype[callback], this, args);
          record(this, callback, args);
        },
      });
    }
    return Probe;
  }
}
