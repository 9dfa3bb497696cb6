import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { jvmFlags } from '../../main/typechecker/jvm'
import { RunnerProcess } from '../../main/typechecker/runner'
import type { ScalaVersion } from '../../main/typechecker/snippet'
import { javaCommand, type CompilerFiles } from '../../main/typechecker/toolchain'
import { filesIn, hashOf, root, stored, type Report } from './store'
import { runTool } from './tools'

const training = path.join(root, 'scripts/toolchain/Training.scala')

interface Subject extends Pick<CompilerFiles, 'version' | 'jars' | 'standardLibrary'> {
  scala: ScalaVersion
  runner: string
}

/** Records the classes that compiling and running a sample load, so that later JVMs map them in. */
export async function makeArchives(
  subject: Subject,
  report: Report,
): Promise<{ compiler: string; runner: string }> {
  const { scala, version, jars, standardLibrary, runner } = subject
  const java = javaCommand({})
  // An archive holds its jars' paths, whose last two parts name their contents.
  const tails = (files: string[]): string[] =>
    files.map((file) => file.split(path.sep).slice(-2).join('/'))

  const compiled = await stored(
    `archive-${version}-${hashOf([training], ...tails(jars))}`,
    async (folder) => {
      report(`Preparing Scala ${version} for a quick start`)
      mkdirSync(path.join(folder, 'classes'))
      await runTool(java, [
        ...jvmFlags,
        `-XX:ArchiveClassesAtExit=${path.join(folder, 'compiler.jsa')}`,
        ...[
          '-cp',
          jars.join(path.delimiter),
          scala === '3' ? 'dotty.tools.dotc.Main' : 'scala.tools.nsc.Main',
        ],
        ...[
          '-classpath',
          standardLibrary.join(path.delimiter),
          '-d',
          path.join(folder, 'classes'),
          training,
        ],
      ])
    },
  )

  const ran = await stored(
    `archive-${version}-runner-${hashOf([training], ...tails([runner, ...jars]))}`,
    async (folder) => {
      const classes = filesIn(path.join(compiled, 'classes'), '.class')
      const files = Object.fromEntries(
        classes.map((file) => [path.basename(file), readFileSync(file, 'base64')]),
      )
      const archive = path.join(folder, 'runner.jsa')
      const process = new RunnerProcess(
        java,
        [runner, ...standardLibrary],
        [`-XX:ArchiveClassesAtExit=${archive}`],
      )
      const result = await process.run(
        { jars: [], files, steps: ['main'], waitsForThreads: true },
        { limitMs: 300_000 },
      )
      // A half-written archive would be worse than none.
      if (result.exitCode !== 0) rmSync(archive, { force: true })
      if (result.steps[0]?.end !== 'done')
        throw new Error(`The program runner does not work: ${JSON.stringify(result)}`)
    },
  )
  return { compiler: path.join(compiled, 'compiler.jsa'), runner: path.join(ran, 'runner.jsa') }
}
