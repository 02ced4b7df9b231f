<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    package="com.example.notes">

    <permission
        android:name="com.example.notes.permission.READ"
        android:label="@string/read_permission"
        android:protectionLevel="dangerous" />

    <application
        android:icon="@mipmap/ic_launcher"
        android:label="@string/app_name"
        android:theme="@style/AppTheme">

        <activity
            android:name=".MainActivity"
            android:exported="true">

            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>

        <activity
            android:name=".Editor"
            android:exported="true"
            android:parentActivityName=".MainActivity">

            <intent-filter>
                <action android:name="android.intent.action.SEND" />
                <category android:name="android.intent.category.DEFAULT" />
                <data android:mimeType="text/plain" />
            </intent-filter>
        </activity>

        <provider
            android:name=".NotesProvider"
            android:authorities="com.example.notes"
            android:exported="true"
            android:readPermission="com.example.notes.permission.READ" />
    </application>
</manifest>
