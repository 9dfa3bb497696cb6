import path from 'node:path'
import { dataFolder, packagedDataPlace, type DataPlace } from './data-folder'

export interface Locations extends DataPlace {
  /** It is the installed app, with its own Electron and Java. */
  packaged?: boolean
  /** The folder of package.json. */
  root: string
  lessons: string
  /** The file that indexes the lessons. A checkout has none, since its lessons change. */
  catalogue?: string
  /** The manual. */
  docs: string
  /** The built page. */
  renderer: string
  /** A text file: the licences of all that is bundled. */
  licences: string
  /** The manifest of the compilers. */
  toolchain: string
  /** Folders of cached compiler results. All are read, and only the first is written. */
  cacheFolders: string[]
  /** Where the installed app makes class-data archives. A checkout's set-up makes its own. */
  archives?: string
}

/** `root` is a checkout, or the archive in a packaged app's resources. */
export function locationsOf(root: string): Locations {
  return path.basename(root) === 'app.asar'
    ? packagedLocations(root, path.dirname(root))
    : checkoutLocations(root)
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
function packagedLocations(root: string, resources: string): Locations {
  const { home, homeNotice } = packagedDataPlace(resources)
  return {
    packaged: true,
    root,
    lessons: path.join(resources, 'lessons'),
    catalogue: path.join(resources, 'catalogue.json'),
    docs: path.join(resources, 'docs'),
    renderer: path.join(root, 'dist', 'renderer'),
    licences: path.join(resources, 'licences.txt'),
    toolchain: path.join(resources, 'toolchain', 'toolchain.json'),
    cacheFolders: [path.join(home, 'cache'), path.join(resources, 'cache')],
    archives: path.join(home, 'archives'),
    home,
    homeNotice,
  }
}
