import { execFileSync } from 'node:child_process'
import {
  chmodSync,
  cpSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import path from 'node:path'
import { inProject, run } from '../setup/project.mjs'
import { filesIn } from '../toolchain/store'
import { packageFile, product } from './product'

/**
 * These packages and their dependencies hold every library that Electron and a headless Java load.
 */
const libraries = [
  'libasound2t64 | libasound2',
  'libgbm1',
  'libgtk-3-0t64 | libgtk-3-0',
  'libnss3',
  'libstdc++6',
  'libudev1',
  'zlib1g',
]

/** Makes `tree` the contents of a .deb, and returns the app's folder in it. */
export async function layOutDeb(app: string, tree: string): Promise<string> {
  const { name } = product
  const at = (file: string): string => {
    mkdirSync(path.dirname(path.join(tree, file)), { recursive: true })
    return path.join(tree, file)
  }
  const installed = at(`opt/${name}`)
  cpSync(app, installed, { recursive: true })
  symlinkSync(`../../opt/${name}/typetutor`, at('usr/bin/typetutor'))
  cpSync(inProject('renderer/icon.svg'), at(`usr/share/icons/hicolor/scalable/apps/${name}.svg`))
  cpSync(packageFile('debian/copyright'), at(`usr/share/doc/${name}/copyright`))
  writeFileSync(at(`usr/share/applications/${name}.desktop`), desktopEntry())
  for (const script of ['postinst', 'postrm']) {
    cpSync(packageFile(`debian/${script}`), at(`DEBIAN/${script}`))
    chmodSync(at(`DEBIAN/${script}`), 0o755)
  }
  writeFileSync(at('DEBIAN/control'), control(filesIn(installed, '')))
  // Whatever the builder's umask, everyone may read and only root may write.
  await run('chmod', ['-R', 'u+w,go=u-w,a-s', tree])
  // Chromium's sandbox uses this helper where a user may not make namespaces.
  chmodSync(path.join(installed, 'chrome-sandbox'), 0o4755)
  return installed
}

function desktopEntry(): string {
  return `[Desktop Entry]
Type=Application
Name=${product.title}
Comment=${product.description}
Exec=/opt/${product.name}/${product.name}
Icon=${product.name}
Categories=Education;ComputerScience;
Keywords=programming;types;compiler;
StartupWMClass=${product.name}
`
}

function control(files: string[]): string {
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0)
  // The format requires an email address, and the project has none. A tilde makes a version sort
  // before the release.
  return `Package: ${product.name}
Version: ${product.version.replace('-', '~')}
Architecture: ${execFileSync('dpkg', ['--print-architecture'], { encoding: 'utf8' }).trim()}
Maintainer: ${product.author} <${product.name}@example.invalid>
Installed-Size: ${Math.ceil(bytes / 1024)}
Depends: libc6 (>= ${oldestLibc(files)}), ${libraries.join(', ')}
Recommends: xdg-utils
Section: education
Priority: optional
Description: ${product.title}
 ${product.description}.
 It holds its own Java runtime, three Scala compilers and the whole course.
`
}

/** A distribution's own JDK needs a C library as new as that distribution's. */
function oldestLibc(files: string[]): string {
  const minors = files
    .filter((file) => /\.so(\.\d+)*$/.test(file) || statSync(file).mode & 0o100)
    .flatMap((file) => [...readFileSync(file, 'latin1').matchAll(/\0GLIBC_2\.(\d+)/g)])
    .map(([, minor]) => Number(minor))
  return `2.${Math.max(...minors)}`
}
