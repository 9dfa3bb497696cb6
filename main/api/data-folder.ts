import { existsSync, mkdtempSync, rmdirSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { describeFileError } from '../files/errors'

/** If a folder of this name lies beside a packaged app, the data is kept in it. */
export const portableFolder = 'tutor-data'

export interface DataPlace {
  /** The user's data. */
  home: string
  /** Set if `home` is not where the user expects it, and says why. */
  homeNotice?: string
}

/** The same for the window, the browser and the command line. */
export function dataFolder(): string {
  const { TYPETUTOR_HOME, APPDATA, XDG_DATA_HOME } = process.env
  if (TYPETUTOR_HOME) return path.resolve(TYPETUTOR_HOME)
  const user = os.homedir()
  if (process.platform === 'win32')
    return path.join(APPDATA || path.join(user, 'AppData', 'Roaming'), 'Scala Type Tutor')
  if (process.platform === 'darwin')
    return path.join(user, 'Library', 'Application Support', 'Scala Type Tutor')
  return path.join(XDG_DATA_HOME || path.join(user, '.local', 'share'), 'scala-type-tutor')
}

/** Beside the app if it is portable and can write there, and else in the user's own folder. */
export function packagedDataPlace(resources: string, platform = process.platform): DataPlace {
  const home = dataFolder()
  // On macOS the resources are in NAME.app/Contents.
  const portable = path.join(resources, platform === 'darwin' ? '../../..' : '..', portableFolder)
  if (process.env.TYPETUTOR_HOME || !existsSync(portable)) return { home }
  try {
    // This really writes, because Windows' check of permissions ignores access lists.
    rmdirSync(mkdtempSync(path.join(portable, '.probe-')))
    return { home: portable }
  } catch (error) {
    const homeNotice =
      `This portable copy cannot write to ${portable}: ${describeFileError(error)}. ` +
      `Work saved there is not shown. New work is kept on this computer, in ${home}.`
    return { home, homeNotice }
  }
}
