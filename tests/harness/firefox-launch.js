import puppeteer from "puppeteer-core";

/** Starts Firefox, cut off from every host that has a name. */
export const launchFirefox = (executablePath) =>
  puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: { "network.dns.disabled": true },
    timeout: 120_000,
  });
