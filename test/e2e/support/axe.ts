import axe from 'axe-core';

/** Evaluated, as the page's policy allows no added script. */
export async function loadAxe(page) {
  await page.evaluate(axe.source);
}

/** What axe-core finds within a selector, a line each. The second theme needs only the rules on colour. */
export function violations(page, within) {
  return page.evaluate(async (within) => {
    const { axe, document } = globalThis;
    const { dataset } = document.documentElement;
    const lines = [];
    for (const [theme, only] of [
      ['light', { runOnly: ['color-contrast', 'link-in-text-block'] }],
      ['dark', {}],
    ]) {
      dataset.theme = theme;
      const { violations } = await axe.run(within, {
        ...only,
        resultTypes: ['violations'],
        selectors: false,
        preload: false,
      });
      for (const { id, nodes } of violations) {
        lines.push(
          ...nodes.map((node) => `${theme}, ${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
        );
      }
    }
    return lines;
  }, within);
}
