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
            android:pathData="M690-40q-12 0-21-9t-9-21q0-13 8.5-21.5T690-100q72 0 121-49.5T860-270q0-13 8.5-21.5T890-300q12 0 21 9t9 21q0 96-67.5 163T690-40ZM70-659q-12 0-21-9t-9-21q0-96 67.5-163.5T270-920q13 0 22 9t9 21q0 13-8.5 21.5T271-860q-71 0-121 49.5T100-690q0 13-8.5 22T70-659Zm125 460q-91-91-91.5-218T194-635l67-67q16-16 29.5-7.5T315-690q21 21 21.5 50T315-589l-46 46q-9 9-9 21t9 21l12 13q27 27 27 65.5T281-357q-7 7-7 17t7 17q7 7 17 7t17-7q41-41 41-99t-41-99l33-34q21-21 30-47.5t4-51.5l167-167q9-9 21.5-9t21.5 9q9 9 9 21.5t-9 21.5L373-559l61 61 276-275q9-9 21-9t21 9q9 9 9 21t-9 21L477-456l61 62 247-247q9-9 21.5-9t21.5 9q9 9 9 21t-9 21L581-352l61 62 189-189q9-9 21.5-9t21.5 9q9 9 9 21t-9 21L633-196q-91 91-218.5 90T195-199Z" />
    </group>
</vector>
