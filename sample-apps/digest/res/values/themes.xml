<resources>
    <color name="brand">#006A60</color>

    <style name="AppTheme" parent="Theme.Material3.DayNight">
        <item name="colorPrimary">@color/brand</item>
    </style>
</resources>
