import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { licenceText, type Component } from '../licences/index.mjs'
import { describePackage } from '../licences/packages.mjs'
import { inProject } from '../setup/project.mjs'
import { filesIn } from '../toolchain/store'
import { oldElectron } from './product'

/** Writes the licences that a checkout lists, and adds Electron's and the Java runtime's. */
export async function writeLicences(file: string, runtime: string): Promise<void> {
  writeFileSync(file, await licenceText([describeElectron(), describeRuntime(runtime)]))
}

function describeElectron(): Component {
  const { name, texts } = describePackage(inProject('node_modules/electron'))
  const more =
    'Electron includes Chromium and Node.js. Their licences are in LICENSES.chromium.html, ' +
    'beside the executable or, on macOS, in Contents/Resources.'
  return { name: oldElectron ? `electron ${oldElectron.version}` : name, texts: [...texts, more] }
}

function describeRuntime(runtime: string): Component {
  const release = readFileSync(path.join(runtime, 'release'), 'utf8')
  const version = /^JAVA_VERSION="(.+)"/m.exec(release)?.[1]
  const source = `The source of OpenJDK ${version} is at https://github.com/openjdk.`
  const texts = filesIn(path.join(runtime, 'legal'), '').map((file) => readFileSync(file, 'utf8'))
  return { name: `OpenJDK ${version}`, texts: [source, ...texts] }
}
