<resources>
    <string name="app_name">Hello</string>
    <string name="greeting">Hello, world!</string>
    <string name="tap">Tap me</string>
</resources>
