import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { freeMemoryAfterWork, memoryLimits } from '../../main/desktop/free-memory'

const { leastResults, restMs, mostResults } = memoryLimits
const freeMemory = vi.fn()
let hear

beforeEach(() => {
  vi.useFakeTimers()
  freeMemory.mockClear()
  hear = freeMemoryAfterWork(freeMemory)
})
afterEach(() => vi.useRealTimers())

function receive(count, { kind = 'result', gapMs = 0 } = {}) {
  for (let id = 0; id < count; id++) {
    vi.advanceTimersByTime(gapMs)
    hear({ kind, id })
  }
}

test('memory is freed once, when enough work is followed by a rest', () => {
  receive(leastResults - 1, { gapMs: restMs })
  receive(10, { gapMs: restMs - 1 })
  expect(freeMemory).not.toHaveBeenCalled()
  vi.advanceTimersByTime(restMs)
  expect(freeMemory).toHaveBeenCalledOnce()
  expect(vi.getTimerCount()).toBe(0)
})

test('work without a rest frees memory now and then', () => {
  receive(3 * mostResults)
  vi.runAllTimers()
  expect(freeMemory).toHaveBeenCalledTimes(3)
})

test("a program's output does not count as work", () => {
  receive(3 * mostResults, { kind: 'output' })
  vi.runAllTimers()
  expect(freeMemory).not.toHaveBeenCalled()
})
