// What a checkout needs. Set-up runs this before any package is installed, so it imports none.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import path from 'node:path'

/**
 * @typedef {object} Finding
 * @property {string} name
 * @property {boolean} ok
 * @property {string} detail What was found.
 * @property {string} [remedy] Set unless it is ok.
 */

const oldestJdk = 17

/**
 * Vite needs one of these.
 * @param {string} [version]
 * @returns {Finding}
 */
export function checkNode(version = process.versions.node) {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  const ok = major === 20 ? minor >= 19 : major === 22 ? minor >= 12 : major > 22
  const remedy = 'Install Node.js 20.19, or 22.12 or later, from https://nodejs.org.'
  return { name: 'Node.js', ok, detail: version, ...(!ok && { remedy }) }
}

/** @returns {Finding} */
export function checkJdk() {
  const name = 'JDK'
  const remedy = `Install a JDK, ${oldestJdk} or later (${installHint({
    linux: 'sudo apt install default-jdk-headless',
    darwin: 'brew install --cask temurin',
    win32: 'winget install EclipseAdoptium.Temurin.21.JDK',
  })}), and put it on the PATH or name it in JAVA_HOME.`
  const javac = findJavac()
  if (!javac) {
    const home = process.env.JAVA_HOME
    const detail = home ? `JAVA_HOME (${home}) has no bin/javac` : 'javac is not on the PATH'
    return { name, ok: false, detail, remedy }
  }
  const { stdout, stderr } = spawnSync(javac, ['-version'], { encoding: 'utf8' })
  const version = /^javac (\d\S*)/m.exec(`${stdout}\n${stderr}`)?.[1]
  if (!version) return { name, ok: false, detail: `${javac} does not run`, remedy }
  if (parseInt(version) < oldestJdk)
    return { name, ok: false, detail: `${javac} is version ${version}, which is too old`, remedy }
  return { name, ok: true, detail: `${version}, at ${javac}` }
}

/** @returns {Finding} */
export function checkMaven() {
  const maven = findCommand('mvn')
  if (maven) return { name: 'Maven', ok: true, detail: maven }
  const remedy = `Install Maven (${installHint({
    linux: 'sudo apt install maven',
    darwin: 'brew install maven',
    win32: 'from https://maven.apache.org/download.cgi',
  })}), and put it on the PATH.`
  return { name: 'Maven', ok: false, detail: 'mvn is not on the PATH', remedy }
}

/**
 * Maven and the typechecker both prefer `JAVA_HOME` to the PATH.
 * @returns {string | undefined}
 */
export function findJavac() {
  const home = process.env.JAVA_HOME
  return home ? findCommand('javac', [path.join(home, 'bin')]) : findCommand('javac')
}

/**
 * @param {string} name
 * @param {string[]} [folders]
 * @returns {string | undefined} Its path.
 */
export function findCommand(name, folders = (process.env.PATH ?? '').split(path.delimiter)) {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : ['']
  return folders
    .filter(Boolean)
    .flatMap((folder) => endings.map((ending) => path.join(folder, name + ending)))
    .find(isFile)
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isFile(file) {
  try {
    return statSync(file).isFile()
  } catch {
    return false
  }
}

/**
 * @param {{ linux: string, darwin: string, win32: string }} hints
 * @returns {string}
 */
function installHint(hints) {
  const { platform } = process
  return platform === 'darwin' || platform === 'win32'
    ? hints[platform]
    : `on Debian or Ubuntu: ${hints.linux}`
}
