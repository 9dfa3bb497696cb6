import { mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { trainingProgram } from '../../main/typechecker/archives/training-program'
import { pathForJava } from '../../main/typechecker/java-paths'
import { jvmFlags } from '../../main/typechecker/jvm'
import { RunnerProcess } from '../../main/typechecker/runner'
import type { ScalaVersion } from '../../main/typechecker/snippet'
import { javaCommand, type CompilerFiles } from '../../main/typechecker/toolchain'
import { filesIn, hashOf, stored, type Report } from './store'
import { javaId, runTool } from './tools'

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
  // An archive fits one Java, and jars at these very paths.
  const idOf = (files: string[]): string =>
    hashOf([], trainingProgram, javaId(), ...files.map((file) => realpathSync(file)))

  const compiled = await stored(`archive-${version}-${idOf(jars)}`, async (folder) => {
    report(`Preparing Scala ${version} for a quick start`)
    const classes = path.join(folder, 'classes')
    mkdirSync(classes)
    writeFileSync(path.join(folder, 'Training.scala'), trainingProgram)
    const scalac = [
      '-cp',
      jars.map(pathForJava).join(path.delimiter),
      scala === '3' ? 'dotty.tools.dotc.Main' : 'scala.tools.nsc.Main',
    ]
    const library = standardLibrary.map(pathForJava).join(path.delimiter)
    const options = ['-classpath', library, '-d', 'classes', 'Training.scala']
    await archiving(path.join(folder, 'compiler.jsa'), (flags) =>
      runTool(pathForJava(java), [...jvmFlags, ...flags, ...scalac, ...options], { cwd: folder }),
    )
  })

  const ran = await stored(`archive-${version}-runner-${idOf([runner, ...jars])}`, (folder) =>
    archiving(path.join(folder, 'runner.jsa'), async (flags) => {
      const classes = filesIn(path.join(compiled, 'classes'), '.class')
      const files = Object.fromEntries(
        classes.map((file) => [path.basename(file), readFileSync(file, 'base64')]),
      )
      const result = await new RunnerProcess(java, [runner, ...standardLibrary], flags).run(
        { jars: [], files, steps: ['main'], waitsForThreads: true },
        { limitMs: 300_000 },
      )
      if (result.exitCode !== 0)
        throw new Error(`The program runner does not work: ${JSON.stringify(result)}`)
    }),
  )
  return { compiler: path.join(compiled, 'compiler.jsa'), runner: path.join(ran, 'runner.jsa') }
}

/** Some JDKs cannot make an archive, and work without one. */
async function archiving(
  archive: string,
  train: (flags: string[]) => Promise<void>,
): Promise<void> {
  try {
    await train([`-XX:ArchiveClassesAtExit=${pathForJava(archive)}`])
  } catch {
    rmSync(archive, { force: true })
    await train([])
  }
}
