import type { ComponentDecl, Manifest } from '../../content/pm/manifest';
import type { ConfigurationData } from '../../content/res/configuration';
import { Resources } from '../../content/res/resources';
import type { PackagePayload } from '../../protocol/application-thread';
import type { Tapk } from '../../protocol/tapk';

export interface PackageIdentity {
  readonly uid: number;
  /** Trusted with `signature` permissions. */
  readonly system: boolean;
  /** Its classes are in the page, so init runs it rather than Zygote. */
  readonly inPage: boolean;
}

/** One installed version of a package. An update makes a new record with the same uid. */
export class PackageRecord implements PackageIdentity {
  readonly name: string;
  readonly manifest: Manifest;
  readonly uid: number;
  readonly system: boolean;
  readonly inPage: boolean;
  #payload: PackagePayload | undefined;

  constructor(
    readonly tapk: Tapk,
    identity: PackageIdentity,
  ) {
    this.name = tapk.manifest.package;
    this.manifest = tapk.manifest;
    this.uid = identity.uid;
    this.system = identity.system;
    this.inPage = identity.inPage;
  }

  get payload(): PackagePayload {
    const { manifest, resources, code } = this.tapk;
    return (this.#payload ??= {
      manifest,
      resources: JSON.stringify(resources),
      code: this.inPage ? null : code,
    });
  }

  resourcesFor(configuration: ConfigurationData): Resources {
    return new Resources(this.name, this.tapk.resources, configuration);
  }

  /** The manifest with its labels as text, for other packages to read. */
  labelledManifest(configuration: ConfigurationData): Manifest {
    const resources = this.resourcesFor(configuration);
    const labelled = <T extends Pick<ComponentDecl, 'label'>>(item: T): T =>
      item.label === undefined ? item : { ...item, label: resources.resolveText(item.label) };
    const { application, activities, services, receivers, providers, permissions } = this.manifest;
    return {
      ...this.manifest,
      application: labelled(application),
      activities: activities.map(labelled),
      services: services.map(labelled),
      receivers: receivers.map(labelled),
      providers: providers.map(labelled),
      permissions: permissions.map(labelled),
    };
  }
}
