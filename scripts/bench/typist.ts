// Types into a workbench, and times the answers by the page's own clock.
import { setTimeout as pause } from 'node:timers/promises'
import type { Locator } from 'playwright-core'
import { edited } from './subjects'

/** 120 words a minute. */
const keyGapMs = 100

export class Typist {
  private keys = 0

  /** `bench` is a `.workbench`. */
  constructor(private readonly bench: Locator) {}

  /**
   * Puts in the code and a new last line, with the caret inside that line's string. Each key then
   * makes new text that is compiled as far as the code itself would be.
   */
  async write(code: string): Promise<void> {
    const { keyboard } = this.bench.page()
    await this.bench.locator('.cm-content').first().focus()
    await keyboard.press('ControlOrMeta+a')
    await this.answersTo(() => keyboard.insertText(edited(code).trimEnd()))
    await keyboard.press('ArrowLeft')
  }

  /** Returns the milliseconds from the last key to each compiler's painted answer. */
  type(count: number): Promise<number[]> {
    return this.answersTo(async () => {
      for (let left = count; left > 0; left--) {
        const letter = String.fromCharCode(97 + (this.keys++ % 26))
        await Promise.all([this.bench.page().keyboard.press(letter), left > 1 && pause(keyGapMs)])
      }
    }, count)
  }

  private async answersTo(edit: () => Promise<void>, edits = 1): Promise<number[]> {
    const watch = await this.bench.evaluateHandle(watchAnswers, edits)
    await edit()
    const times = await watch.evaluate(({ painted }) => painted)
    await watch.dispose()
    return times
  }
}

/** Runs in the page, so it can name nothing outside itself. */
export function watchAnswers(bench: Element, edits: number): { painted: Promise<number[]> } {
  const listening = new AbortController()
  const options = { capture: true, signal: listening.signal }
  const lastEdit = new Promise<number>((resolve) => {
    let pressed: number | undefined
    bench.addEventListener('keydown', (event) => (pressed = event.timeStamp), options)
    bench.addEventListener(
      'beforeinput',
      (event) => --edits === 0 && resolve(pressed ?? event.timeStamp),
      options,
    )
  })
  const painted = lastEdit.then((start) => {
    listening.abort()
    const answers = [...bench.querySelectorAll<HTMLElement>('.status[data-state]')].map(
      (status) =>
        new Promise<number>((resolve, reject) => {
          new MutationObserver((_, observer) => {
            const { state = '' } = status.dataset
            if (state === 'failed') reject(new Error('A check failed.'))
            if (state !== 'accepted' && state !== 'rejected') return
            observer.disconnect()
            // A task that is posted from a frame's callback runs once that frame is painted.
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)))
          }).observe(status, { attributeFilter: ['data-state'] })
        }),
    )
    if (answers.length === 0) throw new Error('The workbench shows no status.')
    return Promise.all(answers)
  })
  return { painted }
}
