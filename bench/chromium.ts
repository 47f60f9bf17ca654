import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const ON_PATH = process.env.PATH?.split(delimiter).flatMap((folder) =>
  ['chromium', 'chromium-browser'].map((name) => join(folder, name)),
);

export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? ON_PATH?.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Install Chromium, or give its path in CHROMIUM.');
  return chromium.launch({ executablePath });
}
