import type { Page } from 'playwright-core'

/** Drives one workbench on the page as a learner does, by keyboard and mouse. */
export function workbench(page: Page, name: string) {
  const root = page.getByRole('group', { name, exact: true }).first()
  const editor = root.getByRole('textbox').first()
  return {
    root,
    editor,
    button: (label: string) => root.getByRole('button', { name: label, exact: true }),
    messages: root.getByRole('list', { name: 'Compiler messages' }).getByRole('listitem'),
    output: root.getByRole('region', { name: 'Output' }),
    /** Waits for the status to say so. */
    reaches: (state: string) => root.locator(`.status[data-state=${state}]`).first().waitFor(),
    /** Waits for the run to end so. */
    ends: (outcome: string) => root.locator(`.output[data-outcome=${outcome}]`).waitFor(),
    async write(code: string) {
      await editor.focus()
      await page.keyboard.press('ControlOrMeta+a')
      await page.keyboard.insertText(code)
    },
    /** The code on screen, without the labels that stand between its characters. */
    code: () =>
      editor.evaluate((content) => {
        const copy = content.cloneNode(true) as HTMLElement
        for (const label of copy.querySelectorAll('[aria-hidden]')) label.remove()
        return [...copy.querySelectorAll('.cm-line')].map((line) => line.textContent).join('\n')
      }),
  }
}
