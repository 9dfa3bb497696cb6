import type { Candidate, Diagnosed, Proposer } from './candidate'
import { proposeForCall } from './calls'
import { proposeForDefinition } from './definitions'
import { proposeForInheritance } from './inheritance'
import { proposeForMember } from './members'
import { proposeForMismatch } from './mismatch'
import { proposeMutable } from './mutability'
import { proposeForName } from './names'
import { proposeSign } from './variance'

/** A diagnostic's candidates are tried in this order. Each family has a file of its own. */
const proposers: Proposer[] = [
  proposeSign,
  proposeForCall,
  proposeForMismatch,
  proposeMutable,
  proposeForMember,
  proposeForName,
  proposeForInheritance,
  proposeForDefinition,
]

/** Best first. A proposer that fails costs only its own candidates. */
export function propose(subject: Diagnosed, onFailure: (reason: string) => void): Candidate[] {
  return proposers.flatMap((proposer) => {
    try {
      return proposer(subject)
    } catch (error) {
      onFailure(String(error))
      return []
    }
  })
}
