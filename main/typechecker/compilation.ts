import { withoutShebang } from '../shared/directives'
import type { Base, Built, Work } from './base'
import type { Builder } from './builder'
import { isError, toDiagnostics } from './diagnostics'
import { noteOnEnclosure } from './enclosure'
import { joinFacts } from './facts'
import { compileProjectFile } from './projects/compilation'
import type { NoVerdict } from './protocol'
import { refusalOf } from './refusals'
import { emptyCompilation, type Compilation } from './results'
import { baseOfSnippet } from './script-base'
import type { Snippet } from './snippet'
import { snippetFileName, stagesOf } from './stages'

export interface SnippetBuild {
  compilation: Compilation
  /** Set if it was accepted: its last stage, and what that was compiled against. */
  last?: { base: Base; text: string; built: Built }
}

/** Compiles a snippet's stages in turn, up to the first that has an error. */
export async function compileSnippet(
  builder: Builder,
  snippet: Snippet,
  work: Work & { asWorksheet?: boolean },
): Promise<SnippetBuild> {
  const scala = builder.toolchain.compilers[snippet.scala].version
  const compilation = emptyCompilation({ outcome: 'accepted', scala })
  const unjudged = (noVerdict: NoVerdict): SnippetBuild => ({
    compilation: emptyCompilation({ ...noVerdict, scala }),
  })

  if (snippet.project)
    return { compilation: await compileProjectFile(builder, snippet, snippet.project, work) }

  const refusal = refusalOf(snippet, builder.toolchain)
  if (refusal) return unjudged(refusal)
  const given = await baseOfSnippet(builder, snippet, work)
  if ('outcome' in given) return unjudged(given)

  let base = given
  const stages = stagesOf(snippet.script ? withoutShebang(snippet.code) : snippet.code)
  for (const [index, text] of stages.entries()) {
    const isLast = index === stages.length - 1
    const source = {
      name: snippetFileName,
      text,
      mayBeProgram: isLast && !work.asWorksheet,
      imports: base.worksheets,
    }
    const stageWork = { ...work, firstKey: compilation.diagnostics.length }
    const { built, next } = isLast
      ? { built: await builder.compile(base, () => [source], stageWork), next: base }
      : await builder.compileStage(base, [source], () => [source], stageWork)
    if (built.outcome !== 'compiled') return unjudged(built)

    const notes = await noteOnEnclosure(builder, base, source, built, stageWork)
    if ('outcome' in notes) return unjudged(notes)

    const messages = [...built.diagnostics, ...notes]
    compilation.diagnostics.push(...toDiagnostics(messages, snippetFileName, snippet.code))
    compilation.facts = joinFacts(compilation.facts, built.facts)
    if (built.failedTopics.length > 0) (compilation.failedTopics ??= []).push(...built.failedTopics)
    if (built.diagnostics.some(isError)) {
      return {
        compilation: {
          ...compilation,
          outcome: 'rejected',
          stoppedEarly: built.stoppedEarly || !isLast,
        },
      }
    }
    if (isLast) return { compilation, last: { base, text, built } }
    base = next
  }
  return { compilation }
}
