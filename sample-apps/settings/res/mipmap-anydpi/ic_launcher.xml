<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">
    <background android:drawable="#5F6B7A" />
    <foreground android:drawable="@drawable/ic_launcher_foreground" />
</adaptive-icon>
