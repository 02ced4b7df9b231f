<resources>
    <color name="brand">#9CD67D</color>
</resources>
