import { cpSync, readdirSync } from 'node:fs'
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { removeTree } from '../../main/files/remove.mjs'
import { jvmEnvironment } from '../../main/typechecker/jvm'
import { javaCommand } from '../../main/typechecker/toolchain'
import { findCommand } from '../../main/machine/prerequisites.mjs'
import { runTool } from '../toolchain/tools'

const modules = [
  // Learners and packs may import any standard class. Slick needs SQL, naming and management.
  'java.se',
  // Given Java code, and the compilers' reading of jars.
  'jdk.compiler',
  'jdk.zipfs',
  // Mockito attaches an agent to its own JVM. It and Scala 3's lazy values use Unsafe.
  'jdk.attach',
  'jdk.unsupported',
  // Without these, standard classes compile but act otherwise than on a JDK.
  'jdk.charsets',
  'jdk.crypto.ec',
  'jdk.localedata',
  'jdk.management',
  'jdk.random',
]

/** Cuts a Java runtime from this machine's JDK, and returns its `java`. */
export async function linkRuntime(folder: string): Promise<string> {
  const jlink = findCommand('jlink', [path.join(jdkHome(), 'bin')])
  if (!jlink) throw new Error(`The JDK in ${jdkHome()} has no jlink.`)
  // Later JDKs have merged some of the modules into others.
  const present = ask('--list-modules')
  const wanted = modules.filter((name) => present.includes(`${name}@`))
  const linked = `${folder}-linked`
  const options = ['--no-header-files', '--no-man-pages', '--output', linked]
  await runTool(jlink, ['--add-modules', wanted.join(','), ...options])
  copyWithoutLinks(linked, folder)
  removeTree(linked)

  const java = path.join(folder, 'bin', process.platform === 'win32' ? 'java.exe' : 'java')
  // The compilers' class-data archives extend this one.
  await runTool(java, ['-Xshare:dump'], { env: jvmEnvironment() })
  return java
}

/** A USB stick's file system has no symbolic links. */
function copyWithoutLinks(from: string, to: string): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [path.join(from, entry.name), path.join(to, entry.name)]
    if (entry.isDirectory()) copyWithoutLinks(source, target)
    else cpSync(source, target, { dereference: true })
  }
}

function jdkHome(): string {
  const home = /java\.home = (.+)/.exec(ask('-XshowSettings:properties', '-version'))?.[1]
  if (!home) throw new Error('Java does not say where its JDK is.')
  return home.trim()
}

function ask(...args: string[]): string {
  const { stdout, stderr } = spawnSync(javaCommand({}), args, { encoding: 'utf8' })
  return `${stdout}${stderr}`
}
