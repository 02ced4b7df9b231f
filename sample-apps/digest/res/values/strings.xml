<resources>
    <string name="app_name">Digest</string>
    <string name="why">This app shows the latest of what you have written in another app. It reads them through a content provider, which needs your permission.</string>
    <string name="ask">Ask for access</string>
    <string name="missing">The app that has them is not installed.</string>
    <plurals name="count">
        <item quantity="one">You have written one note.</item>
        <item quantity="other">You have written %d notes.</item>
    </plurals>
</resources>
