<resources>
    <dimen name="formula">32sp</dimen>
</resources>
