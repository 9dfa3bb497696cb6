import { createEffect, createSignal, on, type Accessor } from 'solid-js'
import type { Api, SearchResults } from '../../main/api/types'
import { longestQuery } from '../../main/shared/limits'
import { abortOnCleanup } from '../app/lifetime'
import { messageOf } from '../app/tutor'

export interface SearchResponse extends SearchResults {
  query: string
  failure?: string
}

/** The last answer. It may be for an earlier query, but never replaces a later one's. */
export function createSearch(
  api: Api,
  query: Accessor<string>,
): Accessor<SearchResponse | undefined> {
  const [answer, setAnswer] = createSignal<SearchResponse>()
  createEffect(
    on(query, (asked) => {
      const signal = abortOnCleanup()
      void api
        .call('search', { query: asked.slice(0, longestQuery) })
        .catch((error: unknown) => ({ hits: [], failure: messageOf(error) }))
        .then((results) => signal.aborted || setAnswer({ ...results, query: asked }))
    }),
  )
  return answer
}
