// Class-data archives that fit the packaged app wherever it is installed.
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { explainedTopics } from '../../main/explain'
import { Builder } from '../../main/typechecker/builder'
import { ClassFolders } from '../../main/typechecker/class-folders'
import { compileSnippet } from '../../main/typechecker/compilation'
import { startJvm } from '../../main/typechecker/jvm'
import type { BridgeReply, BridgeRequest, CompiledFiles } from '../../main/typechecker/protocol'
import { RunnerProcess } from '../../main/typechecker/runner'
import type { ScalaVersion } from '../../main/typechecker/snippet'
import { javaCommand, type Toolchain } from '../../main/typechecker/toolchain'
import { toolchainFromWorkingFolder } from '../../main/typechecker/working-folder'
import { inProject } from '../setup/project.mjs'

const patienceMs = 300_000

const mistakes = `trait Show[A]; class Box[A]
val box: Box[Any] = new Box[Int]
implicitly[Show[List[Int]]]
List(1).lenght`

export async function trainArchives(
  toolchain: Toolchain,
  scala: ScalaVersion,
): Promise<{ compiler: string; runner: string }> {
  const folder = path.dirname(toolchain.runner)
  const compiler = path.join(folder, `compiler-${scala}.jsa`)
  const runner = path.join(folder, `runner-${scala}.jsa`)
  const files = await trainCompiler(toolchain, scala, compiler)

  const classpath = [toolchain.runner, ...toolchain.compilers[scala].standardLibrary]
  const jvm = new RunnerProcess(javaCommand(toolchain), relative(classpath), recording(runner))
  const program = { jars: [], files, steps: ['main'], waitsForThreads: true }
  const result = await jvm.run(program, { limitMs: patienceMs })
  if (result.exitCode !== 0) throw new Error(`The runner does not work: ${JSON.stringify(result)}`)

  for (const archive of [compiler, runner])
    if (!existsSync(archive)) throw new Error(`Java did not write ${archive}.`)
  return { compiler, runner }
}

/** Checks wrong code and right code as the app does, and returns the classes of the latter. */
async function trainCompiler(
  toolchain: Toolchain,
  scala: ScalaVersion,
  archive: string,
): Promise<CompiledFiles> {
  const { jars, bridge } = toolchain.compilers[scala]
  const main = ['tutor.Bridge', String(patienceMs)]
  const classpath = relative([...jars, bridge])
  const jvm = startJvm(javaCommand(toolchain), recording(archive), classpath, main)
  jvm.stderr.pipe(process.stderr)
  const closed = once(jvm, 'close')
  const replies = createInterface({ input: jvm.stdout })[Symbol.asyncIterator]()
  const compiler = {
    async compile(request: BridgeRequest): Promise<BridgeReply> {
      jvm.stdin.write(`${JSON.stringify(request)}\n`)
      const reply = await replies.next()
      if (reply.done) throw new Error(`The packaged Scala ${scala} does not start.`)
      return JSON.parse(reply.value) as BridgeReply
    },
  }
  const compilers = { '2.12': compiler, '2.13': compiler, '3': compiler }
  const builder = new Builder(toolchain, compilers, new ClassFolders())
  const work = { topics: explainedTopics, emit: true, urgent: true }
  try {
    await compileSnippet(builder, { code: mistakes, scala }, work)
    const code = readFileSync(inProject('scripts/toolchain/Training.scala'), 'utf8')
    const { last, compilation } = await compileSnippet(builder, { code, scala }, work)
    if (!last) throw new Error(`The packaged Scala ${scala} fails: ${JSON.stringify(compilation)}`)
    return last.built.files
  } finally {
    // The JVM writes its archive as it ends.
    jvm.stdin.end()
    await closed
  }
}

function recording(archive: string): string[] {
  return [`-XX:ArchiveClassesAtExit=${archive}`]
}

function relative(jars: string[]): string[] {
  return jars.map((jar) => path.join(toolchainFromWorkingFolder, path.basename(jar)))
}
