import type { Base, Builder, Built } from './builder'
import { compileSnippet } from './compilation'
import { notRun, toExecution } from './execution'
import type { Execution } from './results'
import type { Program } from './runner'
import type { Runners } from './runners'
import type { Snippet } from './snippet'
import { snippetFileName } from './stages'
import type { RunRequest } from './typechecker'

export async function runSnippet(
  builder: Builder,
  runners: Runners,
  snippet: Snippet,
  { signal, onOutput, cache }: RunRequest,
): Promise<Execution> {
  runners.prepare(snippet.scala)
  const { compilation, last } = await compileSnippet(builder, snippet, {
    emit: true,
    urgent: !cache,
    signal,
  })
  if (!last) return notRun(compilation)
  const program = programOf(last.base, last.built)
  // A worksheet with statements of its own calls a main method itself, if it wants it called.
  if (!last.built.layouts[snippetFileName]?.hasStatements) program.steps.push('main')
  const result = await runners.run(snippet.scala, program, { signal, onOutput })
  return toExecution(result, program.steps.length, true, compilation.diagnostics)
}

/** Runs every worksheet's statements, those of the given code first. */
export function programOf(base: Base, built: Built): Program {
  const steps = [...base.sheets, ...built.sheets].map(
    ({ packageName, wrapper }) => `${packageName}.${wrapper}$`,
  )
  return { jars: base.jars, files: { ...base.files, ...built.files }, steps, waitsForThreads: true }
}
