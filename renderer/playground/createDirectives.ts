import { createSignal, type Accessor } from 'solid-js'
import type { Api, Output, ScalaVersion, Snippet } from '../../main/api/types'
import { directivesIn, isScript } from '../../main/shared/directives'
import { Refusal } from '../../main/shared/refusal'
import { withoutBackticks } from '../text/backticks'

type Followed = Output<'followDirectives'>

/** The effect of one snippet's `//> using` lines. */
export interface Directives {
  /** Sends each snippet with what its lines ask for, or rejects if it cannot have that. */
  api: Api
  notes(scala: ScalaVersion): string[]
  /** Jars that the lines name, and that the user has not yet allowed. */
  waiting(versions: ScalaVersion[]): string[]
  allow(jars: string[]): void
}

/**
 * A snippet may come from a pack, an import or a paste, and compiling runs a jar's macros. So jars
 * wait until the user allows them, and that is never stored.
 */
export function createDirectives(api: Api, name: Accessor<string>): Directives {
  const [followed, setFollowed] = createSignal<Partial<Record<ScalaVersion, Followed>>>({})
  const [allowed, setAllowed] = createSignal<string[]>([])
  const latest = new Map<ScalaVersion, { lines: string; answer: Promise<Followed> }>()
  const notAllowed = (jars: string[]): string[] => jars.filter((jar) => !allowed().includes(jar))
  const show = (scala: ScalaVersion, answer?: Followed): void =>
    void setFollowed((all) => (all[scala] === answer ? all : { ...all, [scala]: answer }))

  async function follow({ code, scala }: Snippet): Promise<Followed | undefined> {
    const directives = directivesIn(code)
    if (directives.length === 0) {
      latest.delete(scala)
      return void show(scala)
    }
    const lines = JSON.stringify(directives)
    const known = latest.get(scala)
    const asked =
      known?.lines === lines
        ? known
        : { lines, answer: api.call('followDirectives', { code, scala }) }
    latest.set(scala, asked)
    const answer = await asked.answer.catch((error: unknown) => {
      latest.delete(scala)
      throw error
    })
    if (latest.get(scala) !== asked) return answer
    show(scala, answer)
    // What is missing now may have been fetched by the next edit.
    if (answer.unmet) latest.delete(scala)
    return answer
  }

  async function complete(snippet: Snippet): Promise<Snippet> {
    const script = isScript(name(), snippet.code)
    const answer = await follow(snippet)
    if (!answer) return script ? { ...snippet, script } : snippet
    if (answer.unmet) throw new Refusal('unmet-directive', withoutBackticks(answer.unmet))
    if (notAllowed(answer.jars).length > 0)
      throw new Refusal('unmet-directive', 'The code is checked once you allow its jars.')
    return {
      ...snippet,
      script,
      options: [...new Set([...answer.options, ...(snippet.options ?? [])])],
      libraries: [...new Set([...answer.libraries, ...(snippet.libraries ?? [])])],
      jars: answer.jars,
    }
  }

  return {
    api: {
      ...api,
      async call(operation, input, options) {
        if (!hasSnippet(input)) return api.call(operation, input, options)
        return api.call(operation, { ...input, snippet: await complete(input.snippet) }, options)
      },
    },
    notes: (scala) => followed()[scala]?.notes ?? [],
    waiting(versions) {
      const answers = versions.flatMap((scala) => followed()[scala] ?? [])
      return notAllowed([...new Set(answers.flatMap(({ unmet, jars }) => (unmet ? [] : jars)))])
    },
    allow: (jars) => setAllowed([...allowed(), ...jars]),
  }
}

function hasSnippet(input: object): input is { snippet: Snippet } {
  return 'snippet' in input
}
