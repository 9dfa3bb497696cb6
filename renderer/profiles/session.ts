// A page belongs to one profile from loading to unloading, so no late answer can reach another.
import type { Api } from '../../main/api/types'

// Session storage outlives a reload, but is each tab's own and ends with the window.
const storageKey = 'profile'

/** The api for the profile of this page. Undefined if the learner has to be asked first. */
export async function enterProfile(api: Api): Promise<Api | undefined> {
  const remembered = sessionStorage.getItem(storageKey) ?? undefined
  const profile = await api.call('profileAtLaunch', { remembered })
  if (profile === null) return undefined
  sessionStorage.setItem(storageKey, profile)
  return {
    call: (name, input, options) => api.call(name, input, { ...options, profile }),
    onEvent: (listener) =>
      api.onEvent((event) => {
        if (!('profile' in event) || event.profile === profile) listener(event)
      }),
  }
}

/** Loads the page anew in that profile. An empty `address` is where its learner stopped. */
export function switchProfile(key: string, address = ''): void {
  sessionStorage.setItem(storageKey, key)
  history.replaceState(null, '', `${location.pathname}${location.search}${address}`)
  location.reload()
}

/** Loads the page anew, asking who is there. */
export function leaveProfile(): void {
  switchProfile('')
}
