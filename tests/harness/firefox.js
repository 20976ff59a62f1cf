// Makes one of the VISITS in Firefox, which Playwright cannot drive, and prints what it saw as JSON.
// Standard input: {firefox, visit, ...what that visit takes}.

import { json } from "node:stream/consumers";
import puppeteer from "puppeteer-core";

const PATIENCE_MS = 120_000;

/** Types a span into the single file, comes back to it, and solves each of the documents. */
async function singleFile(page, { url, span, figure, expected, documents }, faults) {
  await page.setViewport({ width: 1280, height: 800 });
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith("http") && faults.push(request.url()));
  const shows = () =>
    page.waitForFunction(
      (selector, pattern) =>
        new RegExp(pattern).test(document.querySelector(selector)?.textContent),
      {},
      figure,
      expected,
    );

  await page.goto(url);
  const field = await page.waitForSelector('input[data-path="span"]');
  await field.click({ count: 3 });
  await field.type(String(span));
  await shows();

  // Without the fragment, only the browser's storage can bring the work back.
  await page.goto("about:blank");
  await page.goto(url);
  await shows();

  const results = await page.evaluate(async (problems) => {
    const answers = [];
    for (const problem of problems) {
      await window.sagline.open(problem);
      const drawn = document.querySelectorAll("svg text").length > 0;
      answers.push({ drawn, result: await window.sagline.solve(problem) });
    }
    return JSON.stringify(answers);
  }, documents);
  return { answers: JSON.parse(results) };
}

/** Opens the working at a phone's width, and prints the sheet. */
async function working(page, { url, problem, measure, pdf, screenshot }) {
  await page.setViewport({ width: 375, height: 800 });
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
  return { layout };
}

const VISITS = { singleFile, working };

const task = await json(process.stdin);
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: task.firefox,
  // No host that has a name can be reached.
  extraPrefsFirefox: { "network.dns.disabled": true },
  timeout: PATIENCE_MS,
});
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  const seen = await VISITS[task.visit](page, task, faults);
  console.log(JSON.stringify({ faults, ...seen }));
} finally {
  await browser.close();
}
