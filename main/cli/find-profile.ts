import { isSameName } from '../progress/identity'
import type { ProfileSummary } from '../progress/summaries'

/** `wanted` is a key or a name. */
export function findProfile(profiles: ProfileSummary[], wanted: string): ProfileSummary {
  const byKey = profiles.filter(({ key }) => key === wanted)
  const byName = profiles.filter(({ learner }) => isSameName(learner?.name, wanted))
  const [found, another] = byKey.length > 0 ? byKey : byName
  if (found && !another) return found
  const cause = found ? 'Several profiles are named' : 'There is no profile'
  throw new Error(`${cause} "${wanted}". "typetutor profile list" shows their names and keys.`)
}
