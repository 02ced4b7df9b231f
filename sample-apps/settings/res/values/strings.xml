<resources>
    <string name="app_name">Settings</string>
    <string name="display">Display</string>
    <string name="dark_theme">Dark theme</string>
    <string name="font_size">Font size</string>
    <string-array name="font_sizes">
        <item>Small</item>
        <item>Default</item>
        <item>Large</item>
        <item>Largest</item>
    </string-array>
    <string name="language">Language</string>
    <string-array name="languages">
        <item>Default</item>
        <item>English</item>
        <item>Deutsch</item>
        <item>Español</item>
        <item>Français</item>
        <item>日本語</item>
    </string-array>
    <string name="developer">Developer options</string>
    <string name="dont_keep">Don\'t keep activities</string>
    <string name="process_limit">Background process limit</string>
    <string-array name="process_limits">
        <item>Standard</item>
        <item>None</item>
        <item>At most 1</item>
        <item>At most 2</item>
        <item>At most 4</item>
    </string-array>
    <string name="apps">Apps</string>
    <string name="app_info">App info</string>
    <string name="open">Open</string>
    <string name="force_stop">Force stop</string>
    <string name="uninstall">Uninstall</string>
    <string name="clear_storage">Clear storage</string>
    <string name="storage">Storage</string>
    <string name="sizes">App %1$s · Data %2$s</string>
    <string name="permissions">Permissions</string>
    <string name="no_permissions">It asks for none that are yours to grant.</string>
    <string name="confirm_clear">Erase all of its data?</string>
    <string name="confirm_uninstall">Uninstall this app, and erase its data?</string>
    <string name="cancel">Cancel</string>
    <string name="ok">OK</string>
</resources>
