<resources>
    <dimen name="formula">52sp</dimen>
</resources>
