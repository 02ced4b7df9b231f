import { Permission } from '../../content/pm/permissions';

/** The platform's permissions by name: `Manifest.permission.POST_NOTIFICATIONS`. */
export const Manifest: { readonly permission: typeof Permission } = { permission: Permission };
