<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="bench">
    <application android:label="Bench">
        <activity android:name=".Rows" android:exported="true" />
        <activity android:name=".LongList" android:exported="true" />
        <activity android:name=".Unruly" android:exported="true" />
        <activity android:name=".Stack" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
    </application>
</manifest>
