<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="vertical"
        android:paddingHorizontal="20dp"
        android:paddingBottom="16dp">

        <TextView
            style="@style/Section"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/display" />

        <Switch
            android:id="@+id/dark_theme"
            style="@style/Item"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/dark_theme" />

        <LinearLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:gravity="center_vertical">

            <TextView
                style="@style/Item"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:layout_weight="1"
                android:labelFor="@id/font_size"
                android:text="@string/font_size" />

            <Spinner
                android:id="@+id/font_size"
                android:layout_width="150dp"
                android:layout_height="wrap_content"
                android:contentDescription="@string/font_size"
                android:entries="@array/font_sizes" />
        </LinearLayout>

        <LinearLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:gravity="center_vertical">

            <TextView
                style="@style/Item"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:layout_weight="1"
                android:labelFor="@id/language"
                android:text="@string/language" />

            <Spinner
                android:id="@+id/language"
                android:layout_width="150dp"
                android:layout_height="wrap_content"
                android:contentDescription="@string/language"
                android:entries="@array/languages" />
        </LinearLayout>

        <TextView
            style="@style/Section"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/developer" />

        <Switch
            android:id="@+id/dont_keep"
            style="@style/Item"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/dont_keep" />

        <LinearLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:gravity="center_vertical">

            <TextView
                style="@style/Item"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:layout_weight="1"
                android:labelFor="@id/process_limit"
                android:text="@string/process_limit" />

            <Spinner
                android:id="@+id/process_limit"
                android:layout_width="150dp"
                android:layout_height="wrap_content"
                android:contentDescription="@string/process_limit"
                android:entries="@array/process_limits" />
        </LinearLayout>

        <TextView
            style="@style/Section"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:text="@string/apps" />

        <LinearLayout
            android:id="@+id/apps"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:orientation="vertical" />
    </LinearLayout>
</ScrollView>
