import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
];

function find() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
  return [process.env.CHROME_PATH, ...onPath, ...PLACES, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

/** The path of an installed Chrome or Chromium, getting one if there is none. Throws rather than let tests be skipped. */
export function ensureChromium() {
  const debian = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium';
  const installers = [
    ...(existsSync('/etc/debian_version') ? [process.getuid() === 0 ? debian : `sudo -n sh -c '${debian}'`] : []),
    'npx playwright-core install chromium',
  ];
  for (const command of installers) {
    if (find()) break;
    console.error(`No Chrome or Chromium found. Trying: ${command}`);
    try {
      execSync(command, { stdio: ['ignore', 2, 2] });
    } catch {
      console.error('That did not work.');
    }
  }
  if (!find()) throw new Error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to it.');
  return find();
}

export const launchChromium = (args = []) =>
  chromium.launch({ executablePath: ensureChromium(), args: ['--disable-gpu', '--disable-quic', ...args] });
