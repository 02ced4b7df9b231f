<resources>
    <color name="brand">#F7BD48</color>
</resources>
