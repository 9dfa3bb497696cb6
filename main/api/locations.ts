import os from 'node:os'
import path from 'node:path'

export interface Locations {
  /** The folder of package.json. */
  root: string
  lessons: string
  /** The manual. */
  docs: string
  /** The built page. */
  renderer: string
  /** A text file: the licences of all that is bundled. */
  licences: string
  /** The manifest of the compilers. */
  toolchain: string
  /** Of compilers' results. All are read, and the first is written. */
  cacheFolders: string[]
  /** The user's data. */
  home: string
}

export function checkoutLocations(root: string, home: string = dataFolder()): Locations {
  return {
    root,
    lessons: path.join(root, 'lessons'),
    docs: path.join(root, 'docs'),
    renderer: path.join(root, 'dist', 'renderer'),
    licences: path.join(root, 'dist', 'licences.txt'),
    toolchain: path.join(root, 'dist', 'toolchain.json'),
    cacheFolders: [path.join(root, '.toolchain', 'cache')],
    home,
  }
}

/** An installation may be read-only, so all that is written lies in the user's data folder. */
export function packagedLocations(root: string, resources: string): Locations {
  const home = dataFolder()
  return {
    root,
    lessons: path.join(resources, 'lessons'),
    docs: path.join(resources, 'docs'),
    renderer: path.join(root, 'dist', 'renderer'),
    licences: path.join(resources, 'licences.txt'),
    toolchain: path.join(resources, 'toolchain', 'toolchain.json'),
    cacheFolders: [path.join(home, 'cache'), path.join(resources, 'cache')],
    home,
  }
}

/** The same for the window, the browser and the command line. */
function dataFolder(): string {
  const { TYPETUTOR_HOME, APPDATA, XDG_DATA_HOME } = process.env
  if (TYPETUTOR_HOME) return path.resolve(TYPETUTOR_HOME)
  const user = os.homedir()
  if (process.platform === 'win32')
    return path.join(APPDATA || path.join(user, 'AppData', 'Roaming'), 'Scala Type Tutor')
  if (process.platform === 'darwin')
    return path.join(user, 'Library', 'Application Support', 'Scala Type Tutor')
  return path.join(XDG_DATA_HOME || path.join(user, '.local', 'share'), 'scala-type-tutor')
}
