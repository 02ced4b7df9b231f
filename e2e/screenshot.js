// Makes the README's picture from the built site: npm run build:site && node e2e/screenshot.js
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import config from '../playwright.config.ts';
