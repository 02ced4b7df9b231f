import type { LayoutProps, ViewProps } from './props';

// What each kind of layout sends, and what its children may ask of it.

export interface GravityLayoutProps extends LayoutProps {
  readonly gravity?: number;
  readonly weight?: number;
}

export interface LinearLayoutProps extends ViewProps {
  vertical: boolean;
  gravity: number;
}

export interface MissingViewProps extends ViewProps {
  className: string;
}
