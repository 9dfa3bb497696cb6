import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { archiveFlags, jvmFlags } from '../../main/typechecker/jvm'
import { snippetFileName } from '../../main/typechecker/stages'
import { javaCommand } from '../../main/typechecker/toolchain'
import { temporaryFolder } from './folders'
import { toolchain } from './typechecker'

/** Compiles a file with none of the bridge. Its classes are given by path, in Base64. */
export function plainScalac(scala, text, options = []) {
  const folder = temporaryFolder({ [snippetFileName]: text })
  const { jars, archives, standardLibrary } = toolchain.compilers[scala]
  const main = scala === '3' ? ['dotty.tools.dotc.Main', '-color:never'] : ['scala.tools.nsc.Main']
  const args = [
    ...jvmFlags,
    ...archiveFlags(archives.compiler),
    '-cp',
    jars.join(path.delimiter),
    ...main,
    '-deprecation',
    ...options,
    '-classpath',
    standardLibrary.join(path.delimiter),
    snippetFileName,
  ]
  const { stdout, stderr } = spawnSync(javaCommand(toolchain), args, {
    cwd: folder,
    encoding: 'utf8',
  })
  const heading =
    scala === '3'
      ? /(?<severity>Error|Warning): \w+\.scala:(?<line>\d+)/g
      : /\w+\.scala:(?<line>\d+): (?<severity>error|warning)/g
  const classes = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.class'))
  return {
    diagnostics: Array.from((stdout + stderr).matchAll(heading), ({ groups }) => ({
      severity: groups.severity.toLowerCase(),
      line: Number(groups.line),
    })),
    files: Object.fromEntries(
      classes.map((file) => [
        file.replaceAll(path.sep, '/'),
        readFileSync(path.join(folder, file), 'base64'),
      ]),
    ),
  }
}
