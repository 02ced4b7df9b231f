import { bareName } from '../../content/res/resource-table';
import { type Diagnostics, didYouMean } from './diagnostics';
import { ACTIVITY, ALIAS, PERMISSION, PROVIDER, SERVICE } from './manifest-attributes';
import { expand } from './view-attributes';
import { positionOf, type SourceElement } from './xml';

// What a manifest may hold on Android, whether or not Tabdroid acts on it.

const IN_COMPONENT = expand('intent-filter meta-data property');
const CHILDREN = new Map([
  [
    'manifest',
    expand(`application instrumentation permission{,-group,-tree} queries attribution original-package
      uses-{permission,permission-sdk-23,sdk,feature,configuration} supports-{screens,gl-texture} compatible-screens`),
  ],
  [
    'application',
    expand(
      'activity{,-alias} service receiver provider meta-data property profileable uses-{,native-}library',
    ),
  ],
  ['activity', new Set([...IN_COMPONENT, 'layout'])],
  ['activity-alias', IN_COMPONENT],
  ['service', IN_COMPONENT],
  ['receiver', IN_COMPONENT],
  ['provider', new Set([...IN_COMPONENT, 'grant-uri-permission', 'path-permission'])],
  ['intent-filter', expand('action category data')],
]);

const ATTRIBUTES = new Set([
  ...Object.keys({ ...ACTIVITY, ...ALIAS, ...SERVICE, ...PROVIDER, ...PERMISSION }),
  ...expand(`version{Code,Name} installLocation sharedUser{Id,Label} compileSdkVersion{,Codename}
    {min,max,target}SdkVersion required glEsVersion usesPermissionFlags permissionGroup value resource
    allow{Backup,ClearUserData,Embedded} {fullBackupContent,dataExtractionRules,backupAgent} roundIcon
    logo banner supports{Rtl,PictureInPicture} debuggable testOnly hasCode largeHeap persistent isGame
    hardwareAccelerated appCategory usesCleartextTraffic networkSecurityConfig localeConfig
    requestLegacyExternalStorage enableOnBackInvokedCallback extractNativeLibs appComponentFactory
    directBootAware resizeableActivity {min,max}AspectRatio rotationAnimation uiOptions colorMode
    windowSoftInputMode alwaysRetainTaskState finishOnCloseSystemDialogs immersive lockTaskMode
    maxRecents multiprocess persistableMode showWhenLocked turnScreenOn showForAllUsers isolatedProcess
    grantUriPermissions initOrder syncable target{Package,Processes} functionalTest handleProfiling
    priority order autoVerify scheme host port mimeType {path,ssp}{,Prefix,Pattern,AdvancedPattern,Suffix}`),
]);

/** Warns of elements and attributes that Android does not know either. */
export function checkManifest(element: SourceElement, diagnostics: Diagnostics): void {
  for (const attribute of Object.keys(element.attributes)) {
    const name = bareName(attribute);
    if (attribute === 'package' || (attribute.startsWith('android:') && ATTRIBUTES.has(name)))
      continue;
    const hint = didYouMean(name, ATTRIBUTES, 'android:');
    diagnostics.warn(
      positionOf(element, attribute),
      `the attribute ${attribute} is unknown, and is ignored${hint}`,
    );
  }
  const allowed = CHILDREN.get(element.tag) ?? new Set<string>();
  for (const child of element.children) {
    const home = [...CHILDREN].find(([, tags]) => tags.has(child.tag))?.[0];
    if (!allowed.has(child.tag)) {
      const hint = home ? `; it belongs in <${home}>` : didYouMean(child.tag, allowed);
      diagnostics.warn(
        child,
        `<${child.tag}> is unknown in <${element.tag}>, and is ignored${hint}`,
      );
    } else if (
      !/^(queries|layout|profileable|attribution|uses-configuration|.*-screens)$/.test(child.tag)
    )
      checkManifest(child, diagnostics);
  }
}
