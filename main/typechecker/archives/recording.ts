// Makes class-data archives: a JVM does some typical work, and writes down the classes that it loaded.
import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import os from 'node:os'
import { createInterface } from 'node:readline'
import { Builder } from '../builder'
import { ClassFolders } from '../class-folders'
import { compileSnippet } from '../compilation'
import { placeCompiler } from '../compiler-jvm'
import { pathForJava } from '../java-paths'
import { archiveFlags, startJvm } from '../jvm'
import type { BridgeReply, BridgeRequest, CompiledFiles } from '../protocol'
import { RunnerProcess } from '../runner'
import type { ScalaVersion } from '../snippet'
import { javaCommand, type Archives, type Toolchain } from '../toolchain'
import { warmUpTopics } from '../warm-up'
import { inPlainFolder } from './plain-folder'
import { trainingProgram } from './training-program'

const patienceMs = 300_000

const mistakes = `trait Show[A]; class Box[A]
val box: Box[Any] = new Box[Int]
implicitly[Show[List[Int]]]
List(1).lenght`

/** Writes the archives that `wanted` names. */
export async function recordArchives(
  toolchain: Toolchain,
  scala: ScalaVersion,
  wanted: Archives,
  signal?: AbortSignal,
): Promise<void> {
  const { archives, standardLibrary } = toolchain.compilers[scala]
  const flags = wanted.compiler ? recording(wanted.compiler) : archiveFlags(archives?.compiler)
  const placed = placeCompiler(toolchain.compilers[scala])
  const files = await inPlainFolder(placed, (folder) =>
    trainCompiler(toolchain, scala, { ...placed, folder, flags }, signal),
  )
  if (!wanted.runner) return

  const classpath = [toolchain.runner, ...standardLibrary]
  const jvm = new RunnerProcess(javaCommand(toolchain), classpath, recording(wanted.runner))
  const program = { jars: [], files, steps: ['main'], waitsForThreads: true }
  const result = await jvm.run(program, { limitMs: patienceMs, signal })
  if (result.exitCode !== 0) throw new Error(`The runner does not work: ${JSON.stringify(result)}`)
}

/** Checks wrong code and right code as the app does, and returns the classes of the latter. */
async function trainCompiler(
  toolchain: Toolchain,
  scala: ScalaVersion,
  { classpath, folder, flags }: { classpath: string[]; folder?: string; flags: string[] },
  signal?: AbortSignal,
): Promise<CompiledFiles> {
  signal?.throwIfAborted()
  const main = ['tutor.Bridge', String(patienceMs)]
  const jvm = startJvm(javaCommand(toolchain), flags, classpath, main, { folder })
  await once(jvm, 'spawn')
  const closed = once(jvm, 'close')
  const kill = (): void => void jvm.kill('SIGKILL')
  signal?.addEventListener('abort', kill)
  giveWay(jvm)
  let complaints = ''
  jvm.stderr.on('data', (text) => (complaints += text))
  const replies = createInterface({ input: jvm.stdout })[Symbol.asyncIterator]()
  const compiler = {
    async compile(request: BridgeRequest): Promise<BridgeReply> {
      jvm.stdin.write(`${JSON.stringify(request)}\n`)
      const reply = await replies.next()
      if (reply.done) throw new Error(`Scala ${scala} does not start. ${complaints}`)
      return JSON.parse(reply.value) as BridgeReply
    },
  }
  const compilers = { '2.12': compiler, '2.13': compiler, '3': compiler }
  const builder = new Builder(toolchain, compilers, new ClassFolders())
  const work = { topics: warmUpTopics, emit: true, urgent: true }
  try {
    await compileSnippet(builder, { code: mistakes, scala }, work)
    const code = trainingProgram
    const { last, compilation } = await compileSnippet(builder, { code, scala }, work)
    if (!last) throw new Error(`Scala ${scala} fails: ${JSON.stringify(compilation)}`)
    return last.built.files
  } finally {
    // The JVM writes its archive as it ends.
    jvm.stdin.end()
    await closed
    signal?.removeEventListener('abort', kill)
  }
}

function recording(archive: string): string[] {
  return [`-XX:ArchiveClassesAtExit=${pathForJava(archive)}`]
}

/** The learner's own checks come first. */
function giveWay({ pid }: ChildProcess): void {
  try {
    if (pid) os.setPriority(pid, os.constants.priority.PRIORITY_BELOW_NORMAL)
  } catch {
    // It has ended already, or is lower than that.
  }
}
