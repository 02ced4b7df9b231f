<resources>
    <color name="brand">#FFB4A7</color>
</resources>
