<resources>
    <color name="brand">#6750A4</color>

    <style name="AppTheme" parent="Theme.Material3.DayNight">
        <item name="colorPrimary">@color/brand</item>
    </style>
</resources>
