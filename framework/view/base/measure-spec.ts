const MODE_MASK = 3 << 30;

/** A size and how binding it is, packed in one number. `onMeasure` is given one for each axis. */
export class MeasureSpec {
  static readonly UNSPECIFIED: number = 0;
  static readonly EXACTLY: number = 1 << 30;
  static readonly AT_MOST: number = 2 << 30;

  private constructor() {}

  static makeMeasureSpec(size: number, mode: number): number {
    return (size & ~MODE_MASK) | (mode & MODE_MASK);
  }

  static getMode(measureSpec: number): number {
    return measureSpec & MODE_MASK;
  }

  static getSize(measureSpec: number): number {
    return measureSpec & ~MODE_MASK;
  }
}
