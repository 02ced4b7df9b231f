import {
  Activity,
  AlertDialog,
  type Bundle,
  type EditText,
  Intent,
  type Menu,
  type MenuItem,
} from 'tabdroid';
import { R } from '../gen/R';
import { NoteStore } from './NoteStore';

export const EXTRA_ID = 'id';
export const RESULT_DELETED = Activity.RESULT_FIRST_USER;

/** Edits one note. It is also where text that another app shares arrives. */
export class Editor extends Activity {
  private store!: NoteStore;
  private title!: EditText;
  private body!: EditText;
  /** 0 until a new note is first saved. */
  private id = 0;
  private isDeleted = false;

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.editor);
    this.store = new NoteStore(this);
    this.title = this.findViewById(R.id.title);
    this.body = this.findViewById(R.id.body);

    const intent = this.getIntent();
    // This activity is exported, and no other app may pick which note it opens.
    const isOwnStart = this.getCallingPackage() === this.getPackageName();
    this.id = saved?.getInt(EXTRA_ID) ?? (isOwnStart ? intent.getIntExtra(EXTRA_ID, 0) : 0);
    const note = this.store.get(this.id);
    this.setTitle(note ? R.string.edit_note : R.string.new_note);
    this.title.setText(note?.title ?? intent.getStringExtra(Intent.EXTRA_SUBJECT));
    this.body.setText(note?.body ?? intent.getStringExtra(Intent.EXTRA_TEXT));
  }

  /** The last callback that is sure to run before the process can be killed. */
  protected override onPause(): void {
    super.onPause();
    this.save();
  }

  protected override onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    out.putInt(EXTRA_ID, this.id);
  }

  override onCreateOptionsMenu(menu: Menu): boolean {
    this.getMenuInflater().inflate(R.menu.editor, menu);
    return true;
  }

  override onOptionsItemSelected(item: MenuItem): boolean {
    if (item.getItemId() === R.id.share) this.share();
    else if (item.getItemId() === R.id.delete) this.confirmDelete();
    // Save, and Up.
    else this.finish();
    return true;
  }

  /** A result is sent by `finish`, which comes before `onPause`. */
  override finish(): void {
    if (this.save()) this.setResult(Activity.RESULT_OK);
    super.finish();
  }

  /** False if there was nothing to save. */
  private save(): boolean {
    const [title, body] = [this.title.getText(), this.body.getText()];
    const old = this.store.get(this.id) ?? { title: '', body: '' };
    if (this.isDeleted || (title === old.title && body === old.body)) return false;
    this.id ||= this.store.nextId();
    this.store.put({ id: this.id, title, body, modified: Date.now() });
    return true;
  }

  private share(): void {
    const send = new Intent(Intent.ACTION_SEND)
      .setType('text/plain')
      .putExtra(Intent.EXTRA_SUBJECT, this.title.getText())
      .putExtra(Intent.EXTRA_TEXT, this.body.getText());
    this.startActivity(Intent.createChooser(send));
  }

  private confirmDelete(): void {
    new AlertDialog.Builder(this)
      .setTitle(R.string.confirm_delete)
      .setNegativeButton(R.string.cancel, null)
      .setPositiveButton(R.string.delete, () => {
        this.isDeleted = true;
        this.store.delete(this.id);
        this.setResult(RESULT_DELETED);
        this.finish();
      })
      .show();
  }
}
