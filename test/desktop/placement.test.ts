import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fit, readPlacement } from '../../main/desktop/placement'
import { temporaryFolder } from '../support/folders'

const laptop = { x: 0, y: 30, width: 1366, height: 738 }
const monitor = { x: -1920, y: 0, width: 1920, height: 1080 }
const onMonitor = { x: -1800, y: 40, width: 1600, height: 1000 }

test('a window comes back where it was', () => {
  expect(fit(onMonitor, [laptop, monitor], laptop)).toEqual(onMonitor)
})

test('a window whose monitor has gone moves to the primary one, and fits there', () => {
  expect(fit(onMonitor, [laptop], laptop)).toEqual(laptop)
  expect(fit({ ...onMonitor, width: 766, height: 538 }, [laptop], laptop)).toEqual({
    x: 300,
    y: 130,
    width: 766,
    height: 538,
  })
})

test('whatever was saved, the window lies wholly on one screen and is large enough to use', () => {
  const number = fc.oneof(fc.integer({ min: -3000, max: 3000 }), fc.integer())
  const saved = fc.record({ x: number, y: number, width: number, height: number })
  fc.assert(
    fc.property(saved, (bounds) => {
      const { x, y, width, height } = fit(bounds, [laptop, monitor], laptop)
      const holds = (screen) =>
        x >= screen.x &&
        y >= screen.y &&
        x + width <= screen.x + screen.width &&
        y + height <= screen.y + screen.height
      return [laptop, monitor].some(holds) && width >= 640 && height >= 480
    }),
    { seed: 8, numRuns: 500 },
  )
})

test.each(['', '{"x":1', 'null', '{"x":1,"y":1,"width":"wide","height":1,"maximized":true}'])(
  'a damaged file is passed over: %j',
  (text) => {
    expect(readPlacement(path.join(temporaryFolder({ file: text }), 'file'))).toBeUndefined()
  },
)
