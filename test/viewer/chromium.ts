import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { findChromium } from "../install-chromium.js";

/**
 * Keeps a browser for the tests of one file. Gives a function that opens a file or an address,
 * and fails the test if that page throws, logs an error or asks for anything from elsewhere.
 */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    const executablePath = findChromium();
    if (!executablePath) throw new Error("These tests need Chromium: install it, or set CHROMIUM.");
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  return async function open(place, options = {}) {
    const isServed = place.startsWith("http:");
    const home = isServed ? place : "file:";
    const page = await browser.newPage({
      viewport: { width: 1400, height: 800 },
      offline: !isServed,
      ...options,
    });
    page.setDefaultTimeout(0); // The test's own limit stops a hang.
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(home) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(isServed ? place : pathToFileURL(place).href);
    return page;
  };
}
