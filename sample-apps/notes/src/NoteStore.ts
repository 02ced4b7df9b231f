import { type Context, type SharedPreferences, Uri } from 'tabdroid';

export const NOTES_URI = Uri.parse('content://com.example.notes/notes');

export interface Note {
  readonly id: number;
  readonly title: string;
  readonly body: string;
  readonly modified: number;
}

/** The notes, each stored as JSON under its id. */
export class NoteStore {
  private readonly prefs: SharedPreferences;

  constructor(private readonly context: Context) {
    this.prefs = context.getSharedPreferences('notes');
  }

  /** Latest first. */
  all(): Note[] {
    const notes = [...this.prefs.getAll().values()].map((json) => JSON.parse(String(json)) as Note);
    return notes.sort((a, b) => b.modified - a.modified);
  }

  get(id: number): Note | null {
    return JSON.parse(this.prefs.getString(String(id), 'null')) as Note | null;
  }

  nextId(): number {
    return Math.max(0, ...this.all().map(({ id }) => id)) + 1;
  }

  put(note: Note): void {
    this.write(note.id, JSON.stringify(note));
  }

  delete(id: number): void {
    this.write(id, null);
  }

  private write(id: number, json: string | null): void {
    this.prefs.edit().putString(String(id), json).apply();
    this.context.getContentResolver().notifyChange(NOTES_URI);
  }
}
