<!-- The glyph is from Material Symbols (Apache-2.0). -->
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp"
    android:height="108dp"
    android:viewportWidth="2400"
    android:viewportHeight="2400">
    <group
        android:translateX="720"
        android:translateY="1680">
        <path
            android:fillColor="#fff"
            android:pathData="M467-172.5q-6-1.5-11-5.5-44-29-93.5-45.5T260-240q-42 0-82.5 11T100-198q-21 11-40.5-1T40-234v-482q0-11 5.5-21T62-752q46-24 96-36t102-12q58 0 113.5 15T480-740v506q51-33 107-49.5T700-300q36 0 78.5 7t81.5 29v-505q10 4 19.5 8t18.5 9q10 6 16 15.5t6 20.5v482q0 23-19.5 35t-40.5 1q-37-20-77.5-31T700-240q-53 0-102.5 16.5T504-178q-5 4-11 5.5t-13 1.5q-7 0-13-1.5ZM565-349q-8 6-16.5 2.5T540-360v-314q0-3 1-5.5t3-4.5l230-230q7-7 16.5-3.5T800-904v344q0 3-1.5 6t-3.5 5L565-349Z" />
    </group>
</vector>
