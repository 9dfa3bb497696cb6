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
  return compileFiles(scala, { [snippetFileName]: text }, options)
}

/**
 * The lines of each text's errors, as if it were compiled alone. Starting scalac is slow, so they
 * are compiled together, each in a package of its own. An error stops the later phases for all, so
 * those without one are compiled again.
 */
export function errorLinesOfEach(scala, texts) {
  const lines = texts.map(() => [])
  for (let left = [...texts.keys()]; left.length > 0;) {
    const files = left.map((index) => [`F${index}.scala`, `package p${index}\n${texts[index]}`])
    const options = scala === '3' ? [] : ['-Xmaxerrs', '10000']
    const { diagnostics } = compileFiles(scala, Object.fromEntries(files), options)
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    for (const { file, line } of errors) lines[Number(file.slice(1))].push(line - 1)
    left = errors.length > 0 ? left.filter((index) => lines[index].length === 0) : []
  }
  return lines
}

/** Compiles files, given by name, with none of the bridge. */
export function compileFiles(scala, sources, options) {
  const folder = temporaryFolder(sources)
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
    ...Object.keys(sources),
  ]
  const { stdout, stderr } = spawnSync(javaCommand(toolchain), args, {
    cwd: folder,
    encoding: 'utf8',
  })
  const heading =
    scala === '3'
      ? /(?<severity>Error|Warning): (?:\S*[\\/])?(?<file>\w+)\.scala:(?<line>\d+)/g
      : /(?<file>\w+)\.scala:(?<line>\d+): (?<severity>error|warning)/g
  const classes = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.class'))
  return {
    diagnostics: Array.from((stdout + stderr).matchAll(heading), ({ groups }) => ({
      severity: groups.severity.toLowerCase(),
      file: groups.file,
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
