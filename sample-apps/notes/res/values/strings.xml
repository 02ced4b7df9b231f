<resources>
    <string name="app_name">Notes</string>
    <string name="search">Search</string>
    <string name="new_note">New note</string>
    <string name="edit_note">Edit note</string>
    <string name="title">Title</string>
    <string name="body">Note</string>
    <string name="save">Save</string>
    <string name="share">Share</string>
    <string name="delete">Delete</string>
    <string name="cancel">Cancel</string>
    <string name="confirm_delete">Delete this note?</string>
    <string name="saved">Saved</string>
    <string name="deleted">Deleted</string>
    <string name="untitled">Untitled</string>
    <string name="empty">No notes yet. Tap + to write one.</string>
    <string name="no_match">Nothing matches.</string>
    <string name="read_permission">read your notes</string>
</resources>
