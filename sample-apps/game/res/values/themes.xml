<resources>
    <color name="brand">#FFB1C8</color>

    <style name="AppTheme" parent="Theme.Material3.Dark.NoActionBar">
        <item name="colorPrimary">@color/brand</item>
    </style>
</resources>
