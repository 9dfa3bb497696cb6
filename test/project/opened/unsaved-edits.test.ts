import { expect, onTestFinished, test, vi } from 'vitest'
import { UnsavedEdits } from '../../../main/project/opened/unsaved-edits'
import { versionOf } from '../../../main/project/opened/watching'
import { temporaryFolder } from '../../support/folders'

test('a failed removal is tried again slowly, and holds up no other change', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  // A folder in the file's place cannot be removed as a file.
  const root = temporaryFolder({ [`shop/unsaved/${versionOf('A.scala')}.json/inside`]: '' })
  const edits = new UnsavedEdits(root, expect.unreachable)
  const flush = vi.spyOn(edits, 'flush')
  async function flushesIn(ms: number) {
    flush.mockClear()
    vi.advanceTimersByTime(ms)
    await flush.mock.results[0]?.value
    return flush.mock.calls.length
  }
  edits.keep('shop', 'A.scala', null)
  expect([await flushesIn(300), await flushesIn(4999), await flushesIn(1)]).toEqual([1, 0, 1])
  edits.keep('shop', 'B.scala', null)
  expect(await flushesIn(300)).toBe(1)
  await edits.close()
  expect(await flushesIn(5000)).toBe(0)
})
