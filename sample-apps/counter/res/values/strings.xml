<resources>
    <string name="app_name">Counter</string>
    <string name="increment">Add one</string>
    <string name="details">Details</string>
    <string name="hint">Rotate the phone, or kill the process. The count comes back from saved state.</string>
    <plurals name="summary">
        <item quantity="one">You have tapped once.</item>
        <item quantity="other">You have tapped %d times.</item>
    </plurals>
    <string name="detail_hint">This is a second activity. The count came in its intent.</string>
</resources>
