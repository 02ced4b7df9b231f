<resources>
    <color name="brand">#415F91</color>

    <style name="AppTheme" parent="Theme.Material3.DayNight">
        <item name="colorPrimary">@color/brand</item>
    </style>

    <style name="Section" parent="">
        <item name="android:layout_marginTop">20dp</item>
        <item name="android:layout_marginBottom">4dp</item>
        <item name="android:textAppearance">?attr/textAppearanceLabelLarge</item>
        <item name="android:textColor">?attr/colorPrimary</item>
    </style>

    <style name="Item" parent="">
        <item name="android:minHeight">56dp</item>
        <item name="android:gravity">center_vertical</item>
        <item name="android:textSize">16sp</item>
    </style>
</resources>
