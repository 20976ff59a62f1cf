// Opens the working in Firefox at a phone's width, prints the sheet, and reports as JSON.
// Standard input: {firefox, url, problem, measure, pdf, screenshot}.

import { json } from "node:stream/consumers";
import { launchFirefox } from "./firefox-launch.js";

const { firefox, url, problem, measure, pdf, screenshot } = await json(process.stdin);
const browser = await launchFirefox(firefox);
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.setViewport({ width: 375, height: 800 });
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  await page.goto(url);
  await page.waitForFunction(() => window.sagline);
  await page.evaluate((document) => window.sagline.open(document), problem);
  await page.$eval("[data-panel=working]", (tab) => tab.click());
  const panel = await page.waitForSelector(".working-panel[aria-busy=false]:has(math)");
  const layout = await page.evaluate(`(${measure})()`);
  await panel.screenshot({ path: screenshot });

  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
    window.dispatchEvent(new KeyboardEvent("keydown", { key: "p", ctrlKey: true }));
  });
  await page.waitForSelector("body[data-printed]");
  await page.pdf({ path: pdf, format: "A4" });
  console.log(JSON.stringify({ faults, layout }));
} finally {
  await browser.close();
}
