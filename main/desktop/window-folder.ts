import { createHash } from 'node:crypto'
import { lstatSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { hasRoomToSpare } from '../files/cache'

/**
 * Chromium's own files lie here. So does the lock, so there is one instance for each data folder.
 * On a full or read-only disk the lock would fail, and no window could say what is wrong.
 */
export function windowFolder(home: string): string {
  const folder = path.join(home, 'window')
  try {
    mkdirSync(folder, { recursive: true })
    writeFileSync(path.join(folder, 'writable'), 'yes')
    if (process.platform !== 'win32') {
      // The lock is a symbolic link, which a USB stick's file system cannot hold.
      const link = path.join(folder, `link-${process.pid}`)
      symlinkSync('writable', link)
      rmSync(link)
    }
    return folder
  } catch {
    return fallbackFolder(home)
  }
}

/**
 * The folder for Chromium's caches. Only they move when the disk is nearly full, and not the lock.
 */
export function sessionFolder(home: string, window: string): string {
  return hasRoomToSpare(window) ? window : fallbackFolder(home)
}

/**
 * A temporary folder with the same name at each launch, so that the lock still works. If another
 * user owns that name, a random one is used.
 */
function fallbackFolder(home: string): string {
  const user = process.getuid?.()
  const hash = createHash('sha256').update(`${user} ${home}`).digest('hex').slice(0, 16)
  const folder = path.join(os.tmpdir(), `typetutor-window-${hash}`)
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  const isOwn = user === undefined || lstatSync(folder).uid === user
  return isOwn ? folder : mkdtempSync(`${folder}-`)
}
