<CheckBox xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="0dp"
    android:layout_height="40dp"
    android:layout_columnWeight="1"
    android:textSize="12sp" />
