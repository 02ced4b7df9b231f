<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.counter">
    <application android:label="@string/app_name">
        <activity android:name=".MainActivity" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity
            android:name=".ui.Detail"
            android:label="@string/details"
            android:parentActivityName=".MainActivity" />
    </application>
</manifest>
