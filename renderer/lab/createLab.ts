import { batch, createComputed, createMemo, createSignal, on } from 'solid-js'
import type { Accessor } from 'solid-js'
import type { SetStoreFunction } from 'solid-js/store'
import type { LabDesign, LabJudgement, LabMember } from '../../main/api/types'
import { runAfterDelay } from '../app/lifetime'
import { messageOf, useTutor } from '../app/tutor'
import { settings, sketchOf, type Member, type Sketch } from './sketch'
import type { StartingPoint } from './starts'

/** The wait after a keystroke, so that half-typed words are not compiled. */
const typingPauseMs = 250

/** What the reasons are shown for: an arrow by its place in the list, or a member by its id. */
type Subject = { arrow: number; member?: never } | { member: number; arrow?: never }

export interface Lab {
  sketch: Sketch
  change: SetStoreFunction<Sketch>
  design: Accessor<LabDesign>
  /** The latest. While `pending`, it is about other signs or members, but the same types. */
  judgement: Accessor<LabJudgement | undefined>
  verdictOn(member: Member): LabMember | undefined
  pending: Accessor<boolean>
  /** Why there is no judgement. */
  failure: Accessor<string | undefined>
  retry(): void
  /** The chosen one. Otherwise the first rejected member, or the first arrow that does not fail. */
  subject: Accessor<Subject | undefined>
  choose(subject: Subject | undefined): void
}

/** Has the compiler judge each new state of a start's sketch, and cancels the one before. */
export function createLab(start: StartingPoint): Lab {
  const { api, learner } = useTutor()
  const [sketch, change] = sketchOf(start)
  const written = (): Member[] => sketch.members.filter(({ text }) => text.trim())
  // A memo, so that another preference, such as the size of the text, starts no new judgement.
  const scala = createMemo(
    () => settings.scala ?? (learner.preferences().scala === '3' ? '3' : '2.13'),
  )
  const design = createMemo((): LabDesign => ({
    scala: scala(),
    name: start.name,
    parameters: sketch.parameters.map((parameter) => ({ ...parameter })),
    members: written().map(({ text }) => text),
  }))
  const [answer, setAnswer] = createSignal<{ judgement: LabJudgement; ids: number[] }>()
  const [failure, setFailure] = createSignal<string>()
  const [pending, setPending] = createSignal(true)
  const [retries, setRetries] = createSignal(0)
  const [chosen, choose] = createSignal<Subject>()

  async function judge(asked: LabDesign, ids: number[], signal: AbortSignal): Promise<void> {
    const judgement = await api.call('judgeDesign', asked, { signal }).catch(messageOf)
    if (signal.aborted) return
    batch(() => {
      setAnswer(typeof judgement === 'string' ? undefined : { judgement, ids })
      setFailure(typeof judgement === 'string' ? judgement : undefined)
      setPending(false)
    })
  }

  createComputed(
    on([design, retries], ([asked], earlier) => {
      const before = earlier?.[0]
      const hasOtherTypes = before?.parameters.length !== asked.parameters.length
      if (hasOtherTypes) choose(undefined)
      if (hasOtherTypes || before?.scala !== asked.scala) setAnswer(undefined)
      setFailure(undefined)
      setPending(true)
      const ids = written().map(({ id }) => id)
      const isTyping = before?.members.some((text) => !asked.members.includes(text))
      runAfterDelay(isTyping ? typingPauseMs : 0, (signal) => judge(asked, ids, signal))
    }),
  )

  const judgement = (): LabJudgement | undefined => answer()?.judgement
  const verdictOn = ({ id, text }: Member): LabMember | undefined =>
    text.trim() ? judgement()?.members[answer()?.ids.indexOf(id) ?? -1] : undefined

  function subject(): Subject | undefined {
    const { arrow, member } = chosen() ?? {}
    if (arrow !== undefined || written().some(({ id }) => id === member)) return chosen()
    const rejected = sketch.members.find((one) => verdictOn(one)?.status === 'rejected')
    if (rejected) return { member: rejected.id }
    const allowed = judgement()?.arrows.findIndex(({ status }) => status !== 'fails')
    return allowed === undefined ? undefined : { arrow: Math.max(0, allowed) }
  }

  const retry = (): void => void setRetries((count) => count + 1)
  return { sketch, change, design, judgement, verdictOn, pending, failure, retry, subject, choose }
}
