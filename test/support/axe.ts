import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Page } from 'playwright-core'

const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/**
 * What axe-core rates serious or critical on the page as it is now, a line for each element:
 * `expect(await accessFaults(page)).toEqual([])`. `within` is a selector, and `rules` are axe's ids.
 */
export async function accessFaults(
  page: Page,
  { within, rules }: { within?: string; rules?: string[] } = {},
): Promise<string[]> {
  // The page's content security policy forbids a script element, but does not bind a debugger.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${source};null`)
  return page.evaluate(
    async ({ within, rules }) => {
      // Colours are judged once they have settled.
      for (const animation of document.getAnimations())
        if (animation instanceof CSSTransition) animation.finish()
      const { violations } = await window.axe.run(within ?? document, {
        resultTypes: ['violations'],
        preload: false,
        ...(rules && { runOnly: rules }),
      })
      return violations.flatMap(({ id, help, nodes }) =>
        nodes
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .map(({ target, html, failureSummary = '' }) =>
            `${id}: ${help}. At ${target}: ${html.slice(0, 160)} ${failureSummary}`.replace(
              /\s+/g,
              ' ',
            ),
          ),
      )
    },
    { within, rules },
  )
}
