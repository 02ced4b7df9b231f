<resources>
    <string name="app_name">Calculator</string>
    <string name="error">Not a number</string>
</resources>
