// Opens a page in Firefox, which Playwright cannot drive, and prints what it saw as JSON.
// Standard input: {firefox, url, span, figure, expected, documents}.

import { json } from "node:stream/consumers";
import { launchFirefox } from "./firefox-launch.js";

const { firefox, url, span, figure, expected, documents } = await json(process.stdin);
const browser = await launchFirefox(firefox);
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.setViewport({ width: 1280, height: 800 });
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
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
  console.log(JSON.stringify({ faults, answers: JSON.parse(results) }));
} finally {
  await browser.close();
}
