<Switch xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Item"
    android:layout_width="match_parent"
    android:layout_height="wrap_content" />
