<resources>
    <color name="brand">#AAC7FF</color>
</resources>
