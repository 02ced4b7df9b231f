<resources>
    <string name="app_name">Timer</string>
    <string name="start">Start</string>
    <string name="stop">Stop</string>
    <string name="hint">Press Home while it runs. A foreground service keeps counting.</string>
    <string name="running">Counting down</string>
    <string name="left">%s left</string>
    <string name="done">Time is up</string>
    <string name="done_text">Your timer has ended.</string>
    <string name="channel_running">Running timers</string>
    <string name="channel_done">Ended timers</string>
</resources>
