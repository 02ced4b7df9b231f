<menu xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

    <item
        android:id="@+id/save"
        android:icon="@drawable/ic_save"
        android:title="@string/save"
        app:showAsAction="always" />

    <item
        android:id="@+id/share"
        android:title="@string/share" />

    <item
        android:id="@+id/delete"
        android:title="@string/delete" />
</menu>
