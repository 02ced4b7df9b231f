// What apps get from this folder.
export { Canvas } from './canvas';
export {
  type FontMetrics,
  Paint,
  type PaintAlign,
  type PaintCap,
  type PaintJoin,
  type PaintStyle,
} from './paint';
export { Path, type PathDirection, type PathFillType, type WithBox } from './path';
export { type Box, type BoxArguments, PointF, Rect, RectF } from './rect';
export {
  DashPathEffect,
  type GradientColors,
  LinearGradient,
  RadialGradient,
  Shader,
  SweepGradient,
  type TileMode,
} from './shader';
export { Typeface } from './typeface';
