import { writeFileSync } from 'node:fs'
import type { BrowserWindow, Rectangle } from 'electron'
import * as z from 'zod'
import { parseJson } from '../files/json'
import { readText } from '../files/text'

const placement = z.object({
  x: z.int32(),
  y: z.int32(),
  width: z.int32(),
  height: z.int32(),
  maximized: z.boolean(),
})

export type Placement = z.infer<typeof placement>

export const smallest = { width: 640, height: 480 }
const usual = { width: 1440, height: 900 }
const settleMs = 500

/** If the file is missing or damaged, the window opens in its default place. */
export function readPlacement(file: string): Placement | undefined {
  try {
    return placement.parse(parseJson(readText(file)))
  } catch {
    return undefined
  }
}

/**
 * Wholly on the screen that shows most of the saved place, or else centred on the primary one.
 * Screens are work areas.
 */
export function fit(
  saved: Rectangle | undefined,
  screens: Rectangle[],
  primary: Rectangle,
): Rectangle {
  const [best] = saved
    ? screens
        .filter((each) => overlap(each, saved) > 0)
        .sort((a, b) => overlap(b, saved) - overlap(a, saved))
    : []
  const screen = best ?? primary
  const width = clamp((saved ?? usual).width, smallest.width, screen.width)
  const height = clamp((saved ?? usual).height, smallest.height, screen.height)
  const along = (start: number, room: number, wanted = start + room / 2): number =>
    Math.round(clamp(wanted, start, start + room))
  return {
    x: along(screen.x, screen.width - width, best && saved?.x),
    y: along(screen.y, screen.height - height, best && saved?.y),
    width,
    height,
  }
}

export function keepPlacement(window: BrowserWindow, file: string): void {
  let timer: NodeJS.Timeout | undefined
  function save(): void {
    clearTimeout(timer)
    // A minimised window does not tell whether it was maximised.
    if (window.isDestroyed() || window.isMinimized()) return
    const now: Placement = { ...window.getNormalBounds(), maximized: window.isMaximized() }
    try {
      writeFileSync(file, JSON.stringify(now))
    } catch {
      // This is not worth a notice. A full or read-only disk is reported when work cannot be saved.
    }
  }
  function saveSoon(): void {
    clearTimeout(timer)
    timer = setTimeout(save, settleMs)
  }
  window.on('resize', saveSoon).on('move', saveSoon).on('close', save)
}

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  return Math.max(width, 0) * Math.max(height, 0)
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most)
}
