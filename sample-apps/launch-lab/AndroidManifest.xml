<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    package="com.example.launchlab">

    <application
        android:icon="@mipmap/ic_launcher"
        android:label="@string/app_name"
        android:theme="@style/AppTheme">

        <activity
            android:name=".Standard"
            android:exported="true">

            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>

        <activity
            android:name=".SingleTop"
            android:launchMode="singleTop" />

        <activity
            android:name=".SingleTask"
            android:launchMode="singleTask" />

        <activity
            android:name=".SingleInstance"
            android:launchMode="singleInstance" />

        <activity
            android:name=".SingleInstancePerTask"
            android:launchMode="singleInstancePerTask" />
    </application>
</manifest>
