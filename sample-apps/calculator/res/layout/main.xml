<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical"
    android:padding="8dp">

    <include
        layout="@layout/display"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="2.6" />

    <LinearLayout style="@style/Row">
        <Button style="@style/Key" android:text="AC" />
        <Button style="@style/Key" android:text="(" />
        <Button style="@style/Key" android:text=")" />
        <Button style="@style/Key" android:text="÷" />
    </LinearLayout>

    <LinearLayout style="@style/Row">
        <Button style="@style/Key.Digit" android:text="7" />
        <Button style="@style/Key.Digit" android:text="8" />
        <Button style="@style/Key.Digit" android:text="9" />
        <Button style="@style/Key" android:text="×" />
    </LinearLayout>

    <LinearLayout style="@style/Row">
        <Button style="@style/Key.Digit" android:text="4" />
        <Button style="@style/Key.Digit" android:text="5" />
        <Button style="@style/Key.Digit" android:text="6" />
        <Button style="@style/Key" android:text="−" />
    </LinearLayout>

    <LinearLayout style="@style/Row">
        <Button style="@style/Key.Digit" android:text="1" />
        <Button style="@style/Key.Digit" android:text="2" />
        <Button style="@style/Key.Digit" android:text="3" />
        <Button style="@style/Key" android:text="+" />
    </LinearLayout>

    <LinearLayout style="@style/Row">
        <Button style="@style/Key.Digit" android:text="0" />
        <Button style="@style/Key.Digit" android:text="." />
        <Button style="@style/Key.Digit" android:text="⌫" android:contentDescription="Delete" />
        <Button style="@style/Key.Accent" android:text="=" />
    </LinearLayout>
</LinearLayout>
