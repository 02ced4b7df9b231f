import shieldSymbol from '@material-symbols/svg-400/rounded/shield_lock.svg?raw';
import { css } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { INTERNALS } from '../../framework/app/activity/activity-internals';
import { Intent } from '../../framework/content/intent';
import type { PermissionDecl } from '../../framework/content/pm/manifest';
import { PackageManager } from '../../framework/content/pm/package-manager';
import {
  EXTRA_PERMISSION_NAMES,
  EXTRA_PERMISSION_RESULTS,
  MAX_REFUSALS,
  runtimePermissionsOf,
} from '../../framework/content/pm/permissions';
import type { Bundle } from '../../framework/os/bundle';
import { IPermissionManager } from '../../framework/protocol/permission';
import { alertDialog } from '../phone/alert';
import { PageActivity } from './page-activity';

const ALLOW = 'Allow';
const DENY = "Don't allow";

/** What `requestPermissions` starts. It asks about each permission in turn, and answers the caller. */
export class GrantPermissionsActivity extends PageActivity {
  protected override readonly styles = css``;
  #questions: PermissionDecl[] = [];
  readonly #allowed = new Set<string>();

  /** Whoever started this activity, which an intent cannot lie about. */
  get #app(): string {
    return this[INTERNALS].record.launchedFromPackage ?? '';
  }

  get #requested(): string[] {
    return this.getIntent().getStringArrayExtra(EXTRA_PERMISSION_NAMES) ?? [];
  }

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const { packages } = this.thread;
    const { granted = [], refusals = [] } = packages.get(this.#app) ?? {};
    for (const name of granted) this.#allowed.add(name);
    this.#questions = runtimePermissionsOf(packages, this.#app).filter(
      ({ name }) =>
        this.#requested.includes(name) &&
        !granted.includes(name) &&
        (new Map(refusals).get(name) ?? 0) < MAX_REFUSALS,
    );
    this.#askNext();
  }

  /** Back is no answer: nothing is recorded, and what was not granted stays so. */
  override onBackPressed(): void {
    this.#answerCaller();
  }

  #askNext(): void {
    const question = this.#questions.shift();
    if (!question) return this.#answerCaller();
    const { name, label = `use ${name}` } = question;
    const appLabel = this.thread.packages.get(this.#app)?.application.label ?? this.#app;
    const onAnswer = (button: string): void => {
      if (this.isFinishing()) return;
      if (button === ALLOW) this.#allowed.add(name);
      this.thread.getService(IPermissionManager).recordAnswer(this.#app, name, button === ALLOW);
      this.#askNext();
    };
    const title = `Allow ${appLabel} to ${label}?`;
    this.show(
      keyed(
        name,
        alertDialog({
          symbol: shieldSymbol,
          title,
          message: null,
          buttons: [DENY, ALLOW],
          onAnswer,
        }),
      ),
    );
  }

  #answerCaller(): void {
    const { PERMISSION_GRANTED, PERMISSION_DENIED } = PackageManager;
    const results = this.#requested.map((name) =>
      this.#allowed.has(name) ? PERMISSION_GRANTED : PERMISSION_DENIED,
    );
    this.setResult(
      PageActivity.RESULT_OK,
      new Intent()
        .putExtra(EXTRA_PERMISSION_NAMES, this.#requested)
        .putExtra(EXTRA_PERMISSION_RESULTS, results),
    );
    this.finish();
  }
}
