import { expect, test } from 'tabdroid/testing';

test('counts taps, and keeps the count when its process dies', async ({ device, page }) => {
  await device.tapIcon('Hello');
  await expect(device).toHaveResumedActivity('MainActivity');
  await page.getByRole('button', { name: 'Tap me' }).click();
  await expect(page.getByTestId('message')).toHaveText('Taps: 1');

  await device.killProcess('com.example.hello');
  await device.tapIcon('Hello');
  await expect(page.getByTestId('message')).toHaveText('Taps: 1');
});
