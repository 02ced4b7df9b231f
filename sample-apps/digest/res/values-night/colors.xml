<resources>
    <color name="brand">#82D5C8</color>
</resources>
