import { chromium } from 'playwright-core';
import { program } from './programs.ts';

/** Starts the machine's Chromium, which can then reach nothing but the loopback address. */
export function launchChromium() {
  return chromium.launch({
    executablePath: program('chromium', 'chromium-browser', 'google-chrome'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
