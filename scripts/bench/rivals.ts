// The baselines that the tutor's check is compared with: plain scalac, and a bare warm compiler.
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { compilerFlags } from '../../main/typechecker/compiler-jvm'
import { startJvm } from '../../main/typechecker/jvm'
import type { ScalaVersion } from '../../main/typechecker/snippet'
import { javaCommand } from '../../main/typechecker/toolchain'
import { inProject } from '../setup/project.mjs'
import { hashOf, stored } from '../toolchain/store'
import { scratchFolder, toolchain } from './subjects'

const java = javaCommand(toolchain)
let sheets = 0

/** In a package of its own, or a reused compiler would confuse it with earlier ones. */
function asFile(code: string): string {
  return `package sheet${++sheets}\nobject Sheet {\n${code}\n}\n`
}

/** A new JVM with Java's default flags. Returns whether the files compile. */
export function scalac(
  scala: ScalaVersion,
  files: string[],
  output: string,
  classpath: string[],
): boolean {
  const main = scala === '3' ? 'dotty.tools.dotc.Main' : 'scala.tools.nsc.Main'
  const jars = toolchain.compilers[scala].jars.join(path.delimiter)
  const options = ['-classpath', classpath.join(path.delimiter), '-d', output]
  return spawnSync(java, ['-cp', jars, main, ...options, ...files]).status === 0
}

/** Returns whether the code compiles. */
export function plainScalac(scala: ScalaVersion, code: string): boolean {
  const folder = scratchFolder()
  const file = path.join(folder, 'Sheet.scala')
  writeFileSync(file, asFile(code))
  return scalac(scala, [file], folder, toolchain.compilers[scala].standardLibrary)
}

export interface BareCompiler {
  /** Returns whether the code compiles. */
  compile(code: string): Promise<boolean>
  close(): void
}

/** The compiler as published, reused, with the tutor's JVM flags and none of its bridge. */
export async function startBareCompiler(scala: ScalaVersion): Promise<BareCompiler> {
  const files = toolchain.compilers[scala]
  const source = inProject(`scripts/bench/bare/Scala${scala[0]}.scala`)
  const folder = await stored(`bare-${files.version}-${hashOf([source])}`, (output) =>
    scalac(scala, [source], path.join(output, 'bare.jar'), files.jars)
      ? Promise.resolve()
      : Promise.reject(new Error(`${source} does not compile.`)),
  )
  const options = [
    ...['-classpath', files.standardLibrary.join(path.delimiter)],
    ...['-deprecation', '-feature', '-unchecked'],
  ]
  const classpath = [...files.jars, path.join(folder, 'bare.jar')]
  const jvm = startJvm(java, compilerFlags(files), classpath, ['Bare', ...options])
  jvm.stderr.pipe(process.stderr)
  const replies = createInterface({ input: jvm.stdout })[Symbol.asyncIterator]()
  return {
    async compile(code) {
      jvm.stdin.write(`${Buffer.from(asFile(code)).toString('base64')}\n`)
      const reply = await replies.next()
      if (reply.done) throw new Error(`The bare Scala ${scala} compiler ended.`)
      return reply.value === 'true'
    },
    close: () => void jvm.kill(),
  }
}
