<resources>
    <color name="brand">#D0BCFF</color>
</resources>
