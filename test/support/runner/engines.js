// The three browser engines. None of them can reach a host other than 127.0.0.1.
import { chromeLauncher } from '@web/test-runner';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, findOnPath } from '../chromium.js';
import { LOOPBACK, refusingProxy } from './loopback.js';
import { webkitLauncher } from './webkit.js';

const firefoxPath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');

async function firefoxOptions() {
  const port = await refusingProxy();
  return {
    browser: 'firefox',
    executablePath: firefoxPath,
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': LOOPBACK,
      'network.proxy.http_port': port,
      'network.proxy.ssl': LOOPBACK,
      'network.proxy.ssl_port': port,
      'network.proxy.no_proxies_on': LOOPBACK,
      'network.proxy.allow_hijacking_localhost': true,
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
      'network.dns.forceResolve': LOOPBACK,
      'network.trr.mode': 5,
      // Scroll bars take no room, as in the other two.
      'ui.useOverlayScrollbars': 1,
      'widget.gtk.overlay-scrollbars.enabled': true,
    },
  };
}

/** Puppeteer's own limit of 30 seconds is too short for a busy machine. */
const PATIENCE_MS = 120_000;

const puppeteerLauncher = (options) =>
  chromeLauncher({
    puppeteer,
    launchOptions: { ...options, timeout: PATIENCE_MS },
    async createPage({ context }) {
      const page = await context.newPage();
      page.setDefaultTimeout(PATIENCE_MS);
      return page;
    },
  });

/** For each engine: whether it is here, what to install if not, and its launcher. */
export const ENGINES = {
  chromium: {
    isInstalled: true,
    launcher: async () => puppeteerLauncher(await chromiumOptions()),
  },
  firefox: {
    isInstalled: Boolean(firefoxPath),
    needs: 'firefox-esr, or FIREFOX_PATH',
    launcher: async () => puppeteerLauncher(await firefoxOptions()),
  },
  webkit: {
    isInstalled: Boolean(findOnPath('WebKitWebDriver') && findOnPath('Xvfb')),
    needs: 'webkit2gtk-driver and xvfb',
    launcher: async () => webkitLauncher(await refusingProxy()),
  },
};
