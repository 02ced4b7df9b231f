<resources>
    <string name="app_name">Launch Lab</string>
    <string name="mode">Launch mode</string>
    <string-array name="modes">
        <item>standard</item>
        <item>singleTop</item>
        <item>singleTask</item>
        <item>singleInstance</item>
        <item>singleInstancePerTask</item>
    </string-array>
    <string name="start">Start</string>
    <string name="tasks">Tasks, front first</string>
    <string name="callbacks">Callbacks, latest first</string>
    <string name="task">Task %d</string>
</resources>
