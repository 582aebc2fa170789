/* exported flawsOfLayout, isInView */

/** Whether all of it can be seen, with nothing on top of its middle. */
function isInView(selector) {
  const element = document.querySelector(selector);
  const { top, bottom, left, width, height } = element.getBoundingClientRect();
  const onTop = document.elementFromPoint(left + Math.min(width / 2, 20), top + height / 2);
  return top >= -1 && bottom <= innerHeight + 1 && height > 0 && element.contains(onTop);
}

/** What is wrong with the page as it now is, a line for each kind of flaw. */
async function flawsOfLayout() {
  const flaws = [];
  if (document.documentElement.scrollWidth > innerWidth) flaws.push("the page scrolls sideways");
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { parentElement: holder, data } = texts.currentNode;
    if (data.trim() === "" || !holder.checkVisibility()) continue;
    const size = parseFloat(getComputedStyle(holder).fontSize) * (holder.ownerSVGElement?.getScreenCTM().a ?? 1);
    if (size < 11.99) flaws.push(`${size} px: ${data}`);
  }
  const word = /\B--[a-z]|page\.[a-z]|stopped-early|no-artificials|multiple-optima|steepest-edge|\{\w+\}/.exec(document.body.innerText);
  if (word) flaws.push(`an internal word: ${word}`);
  const { violations } = await globalThis.axe.run({ resultTypes: ["violations"], preload: false });
  for (const { id, impact, nodes } of violations) {
    if (impact === "serious" || impact === "critical") flaws.push(`axe: ${id}: ${nodes[0].html}`);
  }
  return flaws.join("\n");
}
