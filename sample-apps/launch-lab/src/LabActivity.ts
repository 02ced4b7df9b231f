import { last, takeUntil } from 'rxjs';
import {
  Activity,
  ActivityManager,
  type Bundle,
  type CheckBox,
  Intent,
  type Spinner,
  type TextView,
  type ViewGroup,
} from 'tabdroid';
import { R } from '../gen/R';
import { callbacks$, logCallback } from './CallbackLog';

const FLAGS = {
  NEW_TASK: Intent.FLAG_ACTIVITY_NEW_TASK,
  MULTIPLE_TASK: Intent.FLAG_ACTIVITY_MULTIPLE_TASK,
  CLEAR_TOP: Intent.FLAG_ACTIVITY_CLEAR_TOP,
  CLEAR_TASK: Intent.FLAG_ACTIVITY_CLEAR_TASK,
  SINGLE_TOP: Intent.FLAG_ACTIVITY_SINGLE_TOP,
  NO_HISTORY: Intent.FLAG_ACTIVITY_NO_HISTORY,
  REORDER_TO_FRONT: Intent.FLAG_ACTIVITY_REORDER_TO_FRONT,
  NEW_DOCUMENT: Intent.FLAG_ACTIVITY_NEW_DOCUMENT,
};

/** Numbers the instances, so that a reused one can be told from a new one. */
let instances = 0;

/** The one screen of the lab. Each launch mode has a subclass, since a mode belongs to a class. */
export abstract class LabActivity extends Activity {
  private readonly number = ++instances;
  private readonly boxes = new Map<CheckBox, number>();

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.main);
    this.setTitle(`${this.getLocalClassName()} #${this.number}`);
    const grid = this.findViewById<ViewGroup>(R.id.flags);
    for (const [name, flag] of Object.entries(FLAGS)) {
      const box = this.getLayoutInflater().inflate(R.layout.flag, grid, false) as CheckBox;
      box.setText(name);
      grid.addView(box);
      this.boxes.set(box, flag);
    }
    this.findViewById(R.id.start).setOnClickListener(() => this.start());

    this.lifecycle$.subscribe((event) =>
      this.log(event.toLowerCase().replace(/_(.)/, (_, first: string) => first.toUpperCase())),
    );
    callbacks$.pipe(takeUntil(this.lifecycle$.pipe(last()))).subscribe((lines) => {
      if (this.getLifecycle().getCurrentState() === 'RESUMED') void this.show(lines);
    });
  }

  protected override onRestart(): void {
    super.onRestart();
    this.log('onRestart');
  }

  protected override onNewIntent(intent: Intent): void {
    super.onNewIntent(intent);
    this.log('onNewIntent');
  }

  private log(callback: string): void {
    logCallback(`${this.getTitle()} ${callback}`);
  }

  private start(): void {
    const mode = String(this.findViewById<Spinner>(R.id.mode).getSelectedItem());
    const intent = new Intent().setClassName(
      this,
      `${this.getPackageName()}.${mode.replace('s', 'S')}`,
    );
    for (const [box, flag] of this.boxes) if (box.isChecked()) intent.addFlags(flag);
    this.startActivity(intent);
  }

  private async show(callbacks: string[]): Promise<void> {
    this.findViewById<TextView>(R.id.callbacks).setText(callbacks.join('\n'));
    const tasks = await this.getSystemService(ActivityManager).getAppTasks();
    const list = this.findViewById<ViewGroup>(R.id.tasks);
    list.removeAllViews();
    for (const { id, activities } of tasks) {
      const row = this.getLayoutInflater().inflate(R.layout.task, list, false);
      const names = activities.map(({ className }) =>
        className.slice(className.lastIndexOf('.') + 1),
      );
      row.findViewById<TextView>(R.id.task_name).setText(this.getString(R.string.task, id));
      row.findViewById<TextView>(R.id.stack).setText(names.join('\n'));
      list.addView(row);
    }
    const why = tasks[0]?.activities[0]?.why ?? '';
    this.findViewById<TextView>(R.id.why).setText(`Why it is here: ${why}.`);
  }
}
