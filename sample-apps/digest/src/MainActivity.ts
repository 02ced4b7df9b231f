import type { Subscription } from 'rxjs';
import {
  Activity,
  ActivityResultContracts,
  android,
  ArrayAdapter,
  type Bundle,
  DeadObjectException,
  type ListView,
  PackageManager,
  type TextView,
  Uri,
  View,
} from 'tabdroid';
import { R } from '../gen/R';

const READ_NOTES = 'com.example.notes.permission.READ';
const NOTES = Uri.parse('content://com.example.notes/notes');

/** Reads another app's data, through its provider and with the user's permission. */
export class MainActivity extends Activity {
  // The dialog is an activity, so onResume runs after it and sees the answer.
  private readonly permission = this.registerForActivityResult(
    new ActivityResultContracts.RequestPermission(),
    () => undefined,
  );
  private changes: Subscription | undefined;

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.main);
    this.findViewById(R.id.ask).setOnClickListener(() => this.permission.launch(READ_NOTES));
  }

  protected override onResume(): void {
    super.onResume();
    const isInstalled =
      this.getPackageManager().getLaunchIntentForPackage('com.example.notes') !== null;
    const isGranted = this.checkSelfPermission(READ_NOTES) === PackageManager.PERMISSION_GRANTED;
    this.findViewById(R.id.ask).setVisibility(isInstalled && !isGranted ? View.VISIBLE : View.GONE);
    if (!isGranted)
      return this.show(this.getString(isInstalled ? R.string.why : R.string.missing), []);
    this.changes = this.getContentResolver()
      .observe(NOTES)
      .subscribe(() => void this.load());
    void this.load();
  }

  protected override onPause(): void {
    super.onPause();
    this.changes?.unsubscribe();
  }

  private async load(): Promise<void> {
    try {
      const cursor = await this.getContentResolver().query(NOTES);
      const lines: string[] = [];
      while (cursor?.moveToNext()) {
        const [title, body] = ['title', 'body'].map((name) =>
          cursor.getString(cursor.getColumnIndexOrThrow(name)),
        );
        lines.push(title || body || '');
      }
      this.show(
        this.getResources().getQuantityString(R.plurals.count, lines.length, lines.length),
        lines,
      );
    } catch (error) {
      // The other app may be killed at any moment. The next resume asks again.
      if (!(error instanceof DeadObjectException)) throw error;
    }
  }

  private show(status: string, lines: string[]): void {
    this.findViewById<TextView>(R.id.status).setText(status);
    this.findViewById<ListView>(R.id.list).setAdapter(
      new ArrayAdapter(this, android.R.layout.simple_list_item_1, lines),
    );
  }
}
