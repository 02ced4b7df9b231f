import type { Page } from '@playwright/test';

/** A list that fills with the page's errors, refusals by its policy and files that are missing. */
export function watchErrors(page: Page) {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('response', (response) => response.status() >= 400 && errors.push(response.url()));
  return errors;
}
