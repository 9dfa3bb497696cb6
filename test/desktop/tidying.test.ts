import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { tidyAfterWork, tidying } from '../../main/desktop/tidying'

const { worthAfter, restMs, dueAfter } = tidying
const tidy = vi.fn()
let hear

beforeEach(() => {
  vi.useFakeTimers()
  tidy.mockClear()
  hear = tidyAfterWork(tidy)
})
afterEach(() => vi.useRealTimers())

function receive(count, { kind = 'result', gapMs = 0 } = {}) {
  for (let id = 0; id < count; id++) {
    vi.advanceTimersByTime(gapMs)
    hear({ kind, id })
  }
}

test('the page is tidied once, when enough work is followed by a rest', () => {
  receive(worthAfter - 1, { gapMs: restMs })
  receive(10, { gapMs: restMs - 1 })
  expect(tidy).not.toHaveBeenCalled()
  vi.advanceTimersByTime(restMs)
  expect(tidy).toHaveBeenCalledOnce()
  expect(vi.getTimerCount()).toBe(0)
})

test('work without a rest is tidied now and then', () => {
  receive(3 * dueAfter)
  vi.runAllTimers()
  expect(tidy).toHaveBeenCalledTimes(3)
})

test("a program's output does not count as work", () => {
  receive(3 * dueAfter, { kind: 'output' })
  vi.runAllTimers()
  expect(tidy).not.toHaveBeenCalled()
})
