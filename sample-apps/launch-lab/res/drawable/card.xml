<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="?attr/colorSurfaceContainer" />
    <corners android:radius="12dp" />
</shape>
