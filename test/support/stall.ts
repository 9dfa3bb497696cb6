import { setTimeout as pause } from 'node:timers/promises'

/** Playwright times out alike on a blocked process, a hidden window and a page without frames. */
export async function describeStall({ electron, page }) {
  const questions = {
    'The window is shown': electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].isVisible(),
    ),
    'The page is': page.evaluate('document.visibilityState'),
    'It paints': page.evaluate('new Promise((done) => requestAnimationFrame(() => done(true)))'),
  }
  const answers = Object.entries(questions).map(async ([question, answer]) => {
    const said = await Promise.race([answer.catch(String), pause(5000, 'no answer')])
    return `${question}: ${said}.`
  })
  return (await Promise.all(answers)).join(' ')
}
