import { shortComponent } from '../../content/component-name';
import { hasFlag, type IntentData } from '../../content/intent-data';
import type { ActivityDecl } from '../../content/pm/manifest';
import type { ConfigurationData } from '../../content/res/configuration';
import type { WindowStyle } from '../../content/res/theme';
import type { Cancel } from '../../os/clock';
import type { Parcel } from '../../os/parcel';
import type { ActivityState } from '../../protocol/device';
import type { ActivityToken } from '../../protocol/ids';
import type { ResultInfo } from '../../protocol/transaction';
import type { ProcessRecord } from '../am/process-record';
import type { PackageRecord } from '../pm/package-record';
import type { Task } from './task';

/** Since Android 11 an affinity belongs to a uid, so that one app cannot claim another's task. */
export interface Affinity {
  readonly name: string;
  readonly key: string;
}

export function sameAffinity(a: Affinity | null, b: Affinity | null): boolean {
  return a !== null && a.key === b?.key;
}

/** Who started an activity. */
export interface Launcher {
  /** Null for the shell and the system. */
  readonly package: string | null;
  readonly isHome: boolean;
}

/** The rule that put an activity where it is, and why that rule applied. */
export interface Reason {
  readonly rule: string;
  readonly why: string;
}

export interface ActivityOrigin {
  readonly token: ActivityToken;
  readonly pkg: PackageRecord;
  readonly decl: ActivityDecl;
  readonly intent: IntentData;
  readonly launchedFrom: Launcher;
  readonly isHome: boolean;
}

/**
 * The server's side of one activity in a back stack. It outlives the instance and the process:
 * with saved state, it is all that is needed to bring the activity back.
 */
export class ActivityRecord {
  readonly token: ActivityToken;
  readonly launchedFrom: Launcher;
  readonly isHome: boolean;
  pkg: PackageRecord;
  decl: ActivityDecl;
  intent: IntentData;
  task: Task | null = null;
  placedBy: Reason = { rule: '', why: '' };
  requestedOrientation: number;

  state: ActivityState = 'INITIALIZING';
  finishing = false;
  /** The process that has an instance of it. */
  process: ProcessRecord | null = null;
  /** The configuration that the instance was last given. */
  configuration: ConfigurationData | null = null;
  /** Of the last lifecycle item sent. Reports of earlier ones are stale. */
  seq = 0;
  cancelTimeout: Cancel | null = null;
  /** Tries at a launch since it last came to rest, so that a process that keeps dying is given up. */
  launchCount = 0;

  /** Whether it could be made again if its process died. Not so from a resume to the next stop. */
  haveState = true;
  savedState: Parcel | null = null;
  /** The state of its views while it shows, for a reload of the page. */
  viewState: Parcel | null = null;

  resultTo: ActivityRecord | null = null;
  requestCode = -1;
  pendingResults: ResultInfo[] = [];
  pendingIntents: IntentData[] = [];

  /** Since the last resume: whether the app has carried it out, has gone idle, and has drawn. */
  hasResumed = false;
  idle = false;
  drawn = false;
  /** Whether its window has anything to show, if only an old frame. */
  hasContent = false;

  #style: { for: ConfigurationData; pkg: PackageRecord; value: WindowStyle } | undefined;

  constructor(origin: ActivityOrigin) {
    this.token = origin.token;
    this.pkg = origin.pkg;
    this.decl = origin.decl;
    this.intent = origin.intent;
    this.launchedFrom = origin.launchedFrom;
    this.isHome = origin.isHome;
    this.requestedOrientation = origin.decl.screenOrientation;
  }

  /** The class that runs: for an alias, its target. */
  get className(): string {
    return this.decl.targetActivity ?? this.decl.name;
  }

  get component(): string {
    return `${this.pkg.name}/${this.className}`;
  }

  get shortName(): string {
    return shortComponent(this.component);
  }

  get processName(): string {
    return this.decl.process ?? this.pkg.name;
  }

  get affinity(): Affinity | null {
    const name = this.decl.taskAffinity ?? this.pkg.name;
    if (name === '') return null;
    // Nothing else may ever match the task of a singleInstance activity.
    const owner = this.decl.launchMode === 'singleInstance' ? this.component : this.pkg.uid;
    return { name, key: `${owner}:${name}` };
  }

  get isNoHistory(): boolean {
    return this.decl.noHistory || hasFlag(this.intent, 'NO_HISTORY');
  }

  styleIn(configuration: ConfigurationData): WindowStyle {
    const { pkg, decl } = this;
    if (this.#style?.for !== configuration || this.#style.pkg !== pkg) {
      const theme = pkg
        .resourcesFor(configuration)
        .themeOf(decl.theme ?? pkg.manifest.application.theme);
      this.#style = { for: configuration, pkg, value: theme.windowStyle };
    }
    return this.#style.value;
  }

  isState(...states: ActivityState[]): boolean {
    return states.includes(this.state);
  }

  /** Queues the answer for whoever waits for this activity. There is only ever one. */
  sendResult(result: Omit<ResultInfo, 'requestCode'>): void {
    if (this.resultTo && !this.resultTo.finishing) {
      this.resultTo.pendingResults.push({ requestCode: this.requestCode, ...result });
    }
    this.resultTo = null;
  }

  toString(): string {
    const task = this.task ? ` t${this.task.id}` : '';
    return `ActivityRecord{${this.token.toString(16)} u0 ${this.shortName}${task}${this.finishing ? ' f' : ''}}`;
  }
}
