import { expect, test } from 'vitest';
import { simpleTagName } from './tags';

test.each([
  ['android.widget.Button', 'Button'],
  ['android.support.constraint.ConstraintLayout', 'ConstraintLayout'],
  ['android.support.v7.widget.SwitchCompat', 'Switch'],
  ['androidx.appcompat.widget.AppCompatImageView', 'ImageView'],
  ['com.google.android.material.card.MaterialCardView', 'CardView'],
  ['com.google.android.material.switchmaterial.SwitchMaterial', 'Switch'],
  ['com.google.android.material.divider.MaterialDivider', 'MaterialDivider'],
  ['com.example.Button', 'com.example.Button'],
  ['androidx.viewpager.widget.ViewPager', 'androidx.viewpager.widget.ViewPager'],
])('%s is %s', (tag, name) => expect(simpleTagName(tag)).toBe(name));
