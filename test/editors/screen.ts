// What a person does in the workbench, and what they see.
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { eventually } from "./eventually.js";

/** Acts until something shows. The workbench drops keys and clicks while it is still busy with the last. */
export async function until(shown: Locator, act: () => Promise<unknown>) {
  let isRetry = false;
  await eventually(async () => {
    // The last attempt may have worked after all, and then what it acted on may be gone.
    if (isRetry && (await shown.first().isVisible())) return;
    isRetry = true;
    await act();
    await shown.first().waitFor({ timeout: 5000 });
  });
}

/** A line of any editor. Monaco writes its spaces as no-break spaces. */
export function line(page: Page, text: string) {
  const pattern = text.replace(/[^\w ]/g, "\\$&").replaceAll(" ", "\\s");
  return page.locator(".editor-instance .view-line", { hasText: new RegExp(pattern) });
}

/** The middle of a word in a line. */
export async function pointAt(row: Locator, word: string) {
  await row.first().waitFor();
  return row.first().evaluate((element, word) => {
    const walker = element.ownerDocument.createTreeWalker(element, 4);
    for (let node; (node = walker.nextNode());) {
      const at = node.textContent.indexOf(word);
      if (at < 0) continue;
      const range = element.ownerDocument.createRange();
      range.setStart(node, at);
      range.setEnd(node, at + word.length);
      const { x, y, width, height } = range.getBoundingClientRect();
      return [x + width / 2, y + height / 2] as const;
    }
    throw new Error(`${word} is not in ${element.textContent}`);
  }, word);
}

export async function openQuickFixes(page: Page, row: Locator, word: string) {
  await until(page.locator(".action-widget .monaco-list-row", { hasText: /Disable/ }), async () => {
    await page.keyboard.press("Escape");
    await page.mouse.click(...(await pointAt(row, word)));
    await page.keyboard.press("Control+.");
  });
}

export async function hoverOver(page: Page, row: Locator, word: string, shows: string) {
  await until(page.locator(".monaco-hover:visible", { hasText: shows }), async () => {
    await page.mouse.move(0, 0);
    await page.mouse.move(...(await pointAt(row, word)), { steps: 3 });
  });
}

export async function clickLens(page: Page, title: string, shown: Locator) {
  await until(shown, () => page.locator(".codelens-decoration a", { hasText: title }).first().click({ timeout: 5000 }));
}

/** Renames the symbol at a word with F2. `offered` is what the prompt must start with. */
export async function renameSymbol(page: Page, row: Locator, word: string, offered: string, name: string) {
  const box = page.locator(".rename-box input:visible");
  await until(box, async () => {
    await page.keyboard.press("Escape");
    await page.mouse.click(...(await pointAt(row, word)));
    await page.keyboard.press("F2");
  });
  await eventually(async () => assert.equal(await box.inputValue(), offered));
  await box.fill(name);
  await box.press("Enter");
}

/** A row of the Commands view. */
export const treeRow = (page: Page, text: string) =>
  page
    .locator(".pane", { has: page.locator(".pane-header", { hasText: "Commands" }) })
    .locator(".monaco-list-row", { hasText: text });

export async function openCommandsView(page: Page, shows: string) {
  await until(treeRow(page, shows), async () => {
    const header = page.locator('.pane-header[aria-expanded="false"]', { hasText: "Commands" });
    if (await header.isVisible()) await header.click();
  });
  // A list draws only the rows that fit, so the files make room.
  await page.locator('.pane-header[aria-expanded="true"]', { hasText: "project" }).click();
}

export async function expandRow(page: Page, text: string, shows: string) {
  await until(treeRow(page, shows), async () => {
    const twistie = treeRow(page, text).first().locator(".monaco-tl-twistie.collapsed");
    if (await twistie.isVisible()) await twistie.click();
  });
}

export const promptRow = (page: Page, text: RegExp) =>
  page.locator(".quick-input-list .monaco-list-row", { hasText: text });
