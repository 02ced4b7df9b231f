<resources>
    <string name="app_name">Counter</string>
    <string name="increment">Add one</string>
    <string name="details">Details</string>
</resources>
