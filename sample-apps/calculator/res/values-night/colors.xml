<resources>
    <color name="brand">#96CBFF</color>
</resources>
