<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp"
    android:height="48dp"
    android:viewportWidth="48"
    android:viewportHeight="48">
    <path android:fillColor="#FFC933" android:pathData="M24,0a24,24 0,1 0,0 48a24,24 0,1 0,0 -48z" />
    <path
        android:fillColor="#402D00"
        android:pathData="M17,16a3,3 0,1 0,0 6a3,3 0,1 0,0 -6zM31,16a3,3 0,1 0,0 6a3,3 0,1 0,0 -6zM14,27a10,10 0,0 0,20 0z" />
</vector>
