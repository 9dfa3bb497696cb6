import type * as z from 'zod'
import { Assistance } from './assistance'
import { layerSchema } from './base'
import { Builder } from './builder'
import { ClassFolders } from './class-folders'
import { compileSnippet } from './compilation'
import { Compiler } from './compiler'
import { warmUp } from './warm-up'
import type { KeepLayer } from './given'
import { projectLimits } from './limits'
import { probeSnippet } from './probing'
import { compileProject } from './projects/compilation'
import { ResultCache } from './result-cache'
import {
  compilationSchema,
  executionSchema,
  hasVerdict,
  probeReportSchema,
  type Compilation,
  type CompilerStatus,
  type Execution,
  type ProbeReport,
  type Thrown,
} from './results'
import { Runners } from './runners'
import { runSnippet } from './running'
import { scalaVersions, type ScalaVersion, type Snippet } from './snippet'
import { removeAbandonedFolders } from './temporary'
import { javaCommand, type Toolchain } from './toolchain'
import type { Cacheable, Typechecker } from './typechecker'

export interface TypecheckerSetup {
  toolchain: Toolchain
  /** All are read, and the first is written. */
  cacheFolders: readonly string[]
  /** Told the path, within a cache folder, of each result that is asked for. */
  onCacheAsked?: (name: string) => void
}

export function createTypechecker({
  toolchain,
  cacheFolders,
  onCacheAsked,
}: TypecheckerSetup): Typechecker {
  const listeners = new Set<(status: CompilerStatus) => void>()
  const compilerFor = (scala: ScalaVersion): Compiler =>
    new Compiler(javaCommand(toolchain), toolchain.compilers[scala], (status) => {
      for (const listener of listeners) listener({ scala, ...status })
    })
  const compilers = {
    '2.12': compilerFor('2.12'),
    '2.13': compilerFor('2.13'),
    '3': compilerFor('3'),
  }
  // A project gets a JVM with wider limits, and never holds up a lesson's checks.
  const projectCompilerFor = (scala: ScalaVersion): Compiler =>
    new Compiler(javaCommand(toolchain), toolchain.compilers[scala], () => {}, projectLimits)
  const projectCompilers = {
    '2.12': projectCompilerFor('2.12'),
    '2.13': projectCompilerFor('2.13'),
    '3': projectCompilerFor('3'),
  }
  const folders = new ClassFolders()
  const tidied = removeAbandonedFolders()
  const results = new ResultCache(cacheFolders, onCacheAsked)
  const keepLayer: KeepLayer = (upToIt, below, compile) =>
    cached(
      { cache: true },
      { ...upToIt, code: '' },
      ['given', below.map(({ packageName }) => packageName)],
      layerSchema,
      compile,
      (layer) => 'files' in layer,
    )
  const builder = new Builder(toolchain, compilers, folders, keepLayer, projectCompilers)
  const runners = new Runners(toolchain)
  const warmingUp = new Set<ScalaVersion>()
  const assistance = new Assistance(builder)

  function cached<T>(
    { cache }: Cacheable,
    snippet: Snippet,
    question: unknown,
    schema: z.ZodType<T>,
    compute: () => Promise<T>,
    lasts: (result: T) => boolean,
  ): Promise<T> {
    // Only the user's own code has these, and their jars may change.
    if (!cache || snippet.jars?.length || snippet.script || snippet.sources?.length)
      return compute()
    const { code, scala, options = [], libraries = [], given = [] } = snippet
    const { version, bridgeId } = toolchain.compilers[scala]
    const libraryIds = libraries.map((name) => toolchain.libraries[name]?.[scala]?.id)
    const givenFiles = given.map(({ name, text }) => [name, text])
    return results.through(
      [toolchain.id, version, bridgeId, code, options, libraryIds, givenFiles, question],
      schema,
      compute,
      lasts,
    )
  }

  return {
    check(snippet, request = {}) {
      const { topics = [], signal, cache, background } = request
      const urgent = !cache && !background
      const compute = async (): Promise<Compilation> =>
        (await compileSnippet(builder, snippet, { topics, signal, urgent })).compilation
      return cached(request, snippet, ['check', topics], compilationSchema, compute, isComplete)
    },
    checkProject: (project, { topics, subjects, signal, background } = {}) =>
      compileProject(builder, project, { topics, subjects, signal, urgent: !background }),
    async run(snippet, request = {}) {
      let streamed = false
      const compute = (): Promise<Execution> => {
        streamed = true
        return runSnippet(builder, runners, snippet, request)
      }
      const execution = await cached(
        request,
        snippet,
        ['run', request.trace ?? false, request.values ?? false, request.launch],
        executionSchema,
        compute,
        isRepeatable,
      )
      if (!streamed && execution.output) request.onOutput?.(execution.output)
      return execution
    },
    probe(snippet, probes, request = {}) {
      const question = [
        'probe',
        probes.map(({ code, run, topics }) => [code, run, topics]),
        request.topics,
        request.mayShadow,
        request.run,
      ]
      return cached(
        request,
        snippet,
        question,
        probeReportSchema,
        () => probeSnippet(builder, runners, snippet, probes, request),
        isFinal,
      )
    },
    hover: (snippet, offset, request) => assistance.hover(snippet, offset, request?.signal),
    docComment: (snippet, name, request) => assistance.docComment(snippet, name, request?.signal),
    complete: (snippet, offset, request) => assistance.complete(snippet, offset, request?.signal),
    traceType: (snippet, span, request) => assistance.traceType(snippet, span, request?.signal),
    warm(setting) {
      const { scala } = setting
      const { state } = compilers[scala].status
      if (warmingUp.has(scala) || state === 'starting' || state === 'ready') return
      warmingUp.add(scala)
      void warmUp(builder, compilers[scala], setting)
        // The first check meets the same fault, and tells the learner.
        .catch(() => {})
        .finally(() => warmingUp.delete(scala))
    },
    async prepare(setting) {
      const base = await builder.baseOf(setting)
      if ('outcome' in base) throw new Error(base.reason ?? 'The given code was not compiled.')
    },
    statuses: () => scalaVersions.map((scala) => ({ scala, ...compilers[scala].status })),
    onStatus(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    async close() {
      await Promise.all([
        tidied,
        runners.close(),
        ...[compilers, projectCompilers]
          .flatMap((each) => Object.values(each))
          .map((compiler) => compiler.close()),
      ])
      folders.removeAll()
    },
  }
}

/** A topic may have failed for a passing reason, such as a stack that happened to be too small. */
function isComplete(compilation: Compilation): boolean {
  return hasVerdict(compilation) && !compilation.failedTopics
}

/** Being stopped or timing out says as much about the machine as about the program. */
function isRepeatable({ outcome, exitCode, thrown, trace }: Execution): boolean {
  return (
    !trace?.unavailable &&
    !isTimeout(thrown) &&
    outcome !== 'stopped' &&
    outcome !== 'refused' &&
    (outcome !== 'exited' || exitCode !== undefined)
  )
}

function isFinal({ compilation, probes, execution }: ProbeReport): boolean {
  return (
    hasVerdict(compilation) &&
    (!execution || isRepeatable(execution)) &&
    probes.every(({ ran, thrown }) => ran !== 'unreported' && !isTimeout(thrown))
  )
}

function isTimeout(thrown?: Thrown): boolean {
  return thrown?.className === 'java.util.concurrent.TimeoutException'
}
