import { LayoutInflater, RecyclerView, type TextView, type View, type ViewGroup } from 'tabdroid';
import { R } from '../gen/R';
import type { Note } from './NoteStore';

class NoteHolder extends RecyclerView.ViewHolder {
  readonly heading: TextView;
  readonly excerpt: TextView;

  constructor(row: View) {
    super(row);
    this.heading = row.findViewById(R.id.heading);
    this.excerpt = row.findViewById(R.id.excerpt);
  }
}

export class NoteAdapter extends RecyclerView.Adapter<NoteHolder> {
  private notes: Note[] = [];

  constructor(private readonly onOpen: (note: Note) => void) {
    super();
  }

  show(notes: Note[]): void {
    this.notes = notes;
    this.notifyDataSetChanged();
  }

  override getItemCount(): number {
    return this.notes.length;
  }

  override onCreateViewHolder(parent: ViewGroup): NoteHolder {
    return new NoteHolder(
      LayoutInflater.from(parent.getContext()).inflate(R.layout.row, parent, false),
    );
  }

  override onBindViewHolder({ itemView, heading, excerpt }: NoteHolder, position: number): void {
    const note = this.notes[position];
    if (!note) return;
    heading.setText(note.title || R.string.untitled);
    excerpt.setText(note.body);
    itemView.setOnClickListener(() => this.onOpen(note));
  }
}
