// The learner's side of a class. The page starts each sync, so a closed page sends nothing.
import { createEffect, createSignal, onCleanup, type Accessor } from 'solid-js'
import type { Api, Membership, OpenExercise } from '../../main/api/types'
import { isSameJson } from '../app/json'
import type { Assignments } from '../assignment/assignments'
import { poll } from './poll'

export interface Classroom {
  /** Undefined if the profile is in no class, and until the folder has first been asked. */
  state: Accessor<Membership | undefined>
  isMember: Accessor<boolean>
  /** The board shows this exercise for as long as the calling view is mounted. */
  show(exercise: () => OpenExercise): void
  join(folder: string, name?: string): Promise<void>
  /** Resolves to the reason why the last work could not be handed in, if there is one. */
  leave(): Promise<string | undefined>
  /** Without a request, it takes the earlier one back. */
  askForHelp(request?: { note?: string }): Promise<void>
}

export function createClassroom(
  api: Api,
  isInClass: boolean,
  assignments: Assignments,
  onFailure: (error: unknown) => void,
): Classroom {
  const [isMember, setMember] = createSignal(isInClass)
  const [state, setState] = createSignal<Membership>()
  let open: (() => OpenExercise) | undefined
  /** Counts the learner's own changes, so that a sync which began before one can be ignored. */
  let changes = 0

  function adopt(next: Membership | null): void {
    setMember(next !== null)
    if (!isSameJson(next, state())) setState(next ?? undefined)
    if (next) assignments.adopt(next.assignments)
  }

  createEffect(() => {
    if (!isMember()) return
    let hasFailed = false
    poll(async () => {
      const before = changes
      try {
        const next = await api.call('syncClass', { exercise: open?.() })
        if (before === changes) adopt(next)
        hasFailed = false
      } catch (error) {
        if (!hasFailed) onFailure(error)
        hasFailed = true
      }
    })
  })

  return {
    state,
    isMember,
    show(exercise) {
      open = exercise
      onCleanup(() => open === exercise && (open = undefined))
    },
    async join(folder, name) {
      const joined = await api.call('joinClass', { folder, name })
      changes++
      adopt(joined)
    },
    async leave() {
      const { fault } = await api.call('leaveClass', {})
      changes++
      adopt(null)
      return fault
    },
    async askForHelp(request) {
      await api.call('askForHelp', { request })
      changes++
      setState((before) => before && { ...before, asksForHelp: request !== undefined })
    },
  }
}
