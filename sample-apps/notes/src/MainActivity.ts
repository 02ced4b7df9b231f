import {
  Activity,
  ActivityResultContracts,
  type Bundle,
  type EditText,
  Intent,
  type RecyclerView,
  type TextView,
  Toast,
  View,
} from 'tabdroid';
import { R } from '../gen/R';
import { Editor, EXTRA_ID, RESULT_DELETED } from './Editor';
import { NoteAdapter } from './NoteAdapter';
import { NoteStore } from './NoteStore';

export class MainActivity extends Activity {
  private readonly editor = this.registerForActivityResult(
    new ActivityResultContracts.StartActivityForResult(),
    (result) => {
      if (result.getResultCode() === Activity.RESULT_CANCELED) return;
      const message = result.getResultCode() === RESULT_DELETED ? R.string.deleted : R.string.saved;
      Toast.makeText(this, message, Toast.LENGTH_SHORT).show();
    },
  );

  private readonly adapter = new NoteAdapter(({ id }) =>
    this.editor.launch(new Intent(this, Editor).putExtra(EXTRA_ID, id)),
  );

  protected override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(R.layout.main);
    this.findViewById<RecyclerView>(R.id.list).setAdapter(this.adapter);
    this.findViewById<EditText>(R.id.search).addTextChangedListener(() => this.refresh());
    this.findViewById(R.id.add).setOnClickListener(() =>
      this.editor.launch(new Intent(this, Editor)),
    );
  }

  protected override onResume(): void {
    super.onResume();
    this.refresh();
  }

  private refresh(): void {
    const query = this.findViewById<EditText>(R.id.search).getText().trim().toLowerCase();
    const notes = new NoteStore(this)
      .all()
      .filter(({ title, body }) => `${title}\n${body}`.toLowerCase().includes(query));
    const empty = this.findViewById<TextView>(R.id.empty);
    this.adapter.show(notes);
    empty.setText(query ? R.string.no_match : R.string.empty);
    empty.setVisibility(notes.length === 0 ? View.VISIBLE : View.GONE);
  }
}
