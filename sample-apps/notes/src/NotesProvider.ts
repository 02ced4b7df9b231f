import {
  ContentProvider,
  ContentUris,
  type Cursor,
  IllegalArgumentException,
  MatrixCursor,
  type Uri,
  UriMatcher,
} from 'tabdroid';
import { NoteStore } from './NoteStore';

const ALL = 1;
const ONE = 2;

const matcher = new UriMatcher(UriMatcher.NO_MATCH);
matcher.addURI('com.example.notes', 'notes', ALL);
matcher.addURI('com.example.notes', 'notes/#', ONE);

/** Lets other apps read the notes. The system checks the manifest's permission before it gets here. */
export class NotesProvider extends ContentProvider {
  override query(uri: Uri): Cursor {
    const match = matcher.match(uri);
    if (match === UriMatcher.NO_MATCH)
      throw new IllegalArgumentException(`Unknown URI ${String(uri)}`);
    const cursor = new MatrixCursor(['_id', 'title', 'body']);
    for (const { id, title, body } of new NoteStore(this.getContext()).all()) {
      if (match === ALL || id === ContentUris.parseId(uri)) cursor.addRow([id, title, body]);
    }
    return cursor;
  }
}
