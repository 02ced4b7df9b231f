// The attributes that exist on Android, whether or not Tabdroid acts on them. A name outside these
// lists is most likely a slip. In a word, `{a,b}` stands for each choice in turn.

/** The words of a list, with their braces expanded. */
export function expand(list: string): Set<string> {
  const choices = (word: string): string[] => {
    const [, before, options, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(word) ?? [];
    return options?.split(',').flatMap((option) => choices(`${before}${option}${after}`)) ?? [word];
  };
  return new Set(list.trim().split(/\s+/).flatMap(choices));
}

const SIDES = '{Left,Top,Right,Bottom,Start,End}';

/** Those that AppCompat repeats under `app:`. */
const SHARED = `
  {background,foreground,button,thumb,track,drawable,checkMark,tickMark,icon}Tint{,Mode} tint{,Mode}
  elevation theme fontFamily textAllCaps lineHeight {first,last}BaselineTo{Top,Bottom}Height
  autoSize{TextType,MinTextSize,MaxTextSize,StepGranularity,PresetSizes} showAsAction
  action{Layout,ViewClass,ProviderClass} title{,TextColor,TextAppearance,Margin} popupTheme logo
  subtitle{,TextColor,TextAppearance} navigation{Icon,ContentDescription} contentInset${SIDES}
  divider{,Padding} showDividers icon track showText switch{MinWidth,Padding,TextAppearance}
  {row,column}{Count,OrderPreserved} layout_{row,column}{,Span,Weight} layout_gravity orientation
  useDefaultMargins alignmentMode contentDescription tooltipText padding{Start,End} checked`;

export const ANDROID_ATTRIBUTES = expand(`${SHARED}
  id tag name background foreground{,Gravity} alpha visibility enabled clickable longClickable
  contextClickable focusable{,InTouchMode} focusedByDefault onClick selected activated
  padding{,Horizontal,Vertical} padding${SIDES} {min,max}{Width,Height} width height gravity
  layout_{width,height,weight,span,x,y} layout_margin{,Horizontal,Vertical} layout_margin${SIDES}
  layout_{above,below,alignBaseline,alignWithParentIfMissing} layout_to{Left,Right,Start,End}Of
  layout_align{,Parent}${SIDES} layout_center{InParent,Horizontal,Vertical} ignoreGravity
  layout{,Direction,Mode,Animation} rotation{,X,Y} scale{X,Y,Type} translation{X,Y,Z} transformPivot{X,Y}
  scroll{X,Y,Indicators,Horizontally,ingCache} scrollbar{s,Style,Size,FadeDuration} fadeScrollbars
  scrollbar{Thumb,Track}{Horizontal,Vertical} scrollbarAlwaysDraw{Horizontal,Vertical}Track
  fadingEdge{,Length} requiresFadingEdge overScrollMode isScrollContainer nestedScrollingEnabled
  fillViewport fitsSystemWindows keepScreenOn saveEnabled duplicateParentState addStatesFromChildren
  {soundEffects,hapticFeedback,defaultFocusHighlight}Enabled nextFocus{Left,Right,Up,Down,Forward}
  importantFor{Accessibility,Autofill} autofillHints labelFor screenReaderFocusable layerType
  accessibility{LiveRegion,Heading,PaneTitle,TraversalBefore,TraversalAfter} transition{Name,Group}
  stateListAnimator outlineProvider clip{Children,ToPadding,ToOutline} descendantFocusability
  animateLayoutChanges splitMotionEvents filterTouchesWhenObscured forceDarkAllowed
  weightSum baselineAligned{,ChildIndex} measure{WithLargestChild,AllChildren} {stretch,shrink,collapse}Columns
  text{,Size,Style,Appearance,Alignment,Direction,IsSelectable,ScaleX,On,Off,FontWeight,CursorDrawable}
  textColor{,Hint,Highlight,Link} hint typeface fontFeatureSettings letterSpacing {,min,max}{Lines,Ems} lines ems
  lineSpacing{Extra,Multiplier} singleLine maxLength ellipsize marqueeRepeatLimit includeFontPadding
  shadow{Color,Dx,Dy,Radius} drawable${SIDES} drawablePadding autoLink linksClickable freezesText
  breakStrategy hyphenationFrequency justificationMode elegantTextHeight cursorVisible bufferType
  inputType ime{Options,ActionLabel,ActionId} privateImeOptions digits numeric password phoneNumber
  autoText capitalize editable selectAllOnFocus completion{Threshold,Hint} inset{Left,Top,Right,Bottom}
  src adjustViewBounds cropToPadding baseline{,AlignBottom} button checkMark checkedButton disabledAlpha
  thumb{,Offset,TextPadding} splitTrack tickMark min max {p,secondaryP}rogress{,Tint,TintMode}
  progress{Drawable,BackgroundTint} indeterminate{,Only,Drawable,Tint,TintMode,Behavior,Duration}
  numStars rating stepSize isIndicator entries prompt spinnerMode popupBackground
  dropDown{Width,Height,Selector,Anchor,VerticalOffset,HorizontalOffset} dividerHeight listSelector
  drawSelectorOnTop choiceMode stackFromBottom transcriptMode cacheColorHint fastScrollEnabled
  textFilterEnabled smoothScrollbar {header,footer}DividersEnabled numColumns columnWidth stretchMode
  {horizontal,vertical}Spacing inflatedId titleCondensed orderInCategory menuCategory visible
  checkable{,Behavior} {alphabetic,numeric}{Shortcut,Modifiers}`);

export const LIBRARY_VIEW_ATTRIBUTES = expand(`${SHARED}
  layout_constraint{Left,Right}_to{Left,Right}Of layout_constraint{Start,End}_to{Start,End}Of
  layout_constraint{Top,Bottom,Baseline}_to{Top,Bottom,Baseline}Of layout_constraintGuide_{begin,end,percent}
  layout_constraint{Horizontal,Vertical}_{bias,weight,chainStyle} layout_constraintDimensionRatio
  layout_constraint{Width,Height}{,_default,_min,_max,_percent} layout_constrained{Width,Height}
  layout_constraintCircle{,Radius,Angle} layout_goneMargin${SIDES} layout_editor_absolute{X,Y}
  layout_optimizationLevel layoutDescription constraint_referenced_ids barrier{Direction,Margin,AllowsGoneWidgets}
  layout_{behavior,anchor,anchorGravity,scrollFlags,collapseMode,insetEdge,dodgeInsetEdges} liftOnScroll
  srcCompat drawable${SIDES}Compat buttonCompat fab{,Custom}Size maxImageSize borderWidth rippleColor
  useCompatPadding pressedTranslationZ cornerRadius stroke{Width,Color} icon{Gravity,Padding,Size}
  shapeAppearance{,Overlay} card{BackgroundColor,CornerRadius,Elevation,MaxElevation,UseCompatPadding,PreventCornerOverlap}
  contentPadding{,Left,Top,Right,Bottom} layoutManager spanCount reverseLayout stackFromEnd menu
  titleCentered navigationIconTint contentInsetStartWithNavigation {hint,error,counter,helperText}Enabled
  {hint,error,helperText}Text{Color,Appearance} helperText counterMaxLength {placeholder,prefix,suffix}Text
  box{BackgroundMode,BackgroundColor,StrokeColor,StrokeWidth} {start,end}Icon{Mode,Drawable,Tint,ContentDescription}
  indicator{Color,Size} track{Color,Thickness} divider{Color,Thickness,InsetStart,InsetEnd}
  passwordToggleEnabled headerLayout`);
