import type { Topic } from '../../typechecker/facts'
import { explainedTopics } from '../index'
import { proposeCompilerActions } from './actions'
import { proposeBound, proposeBoundForMember, proposeOtherBound } from './bounds'
import { proposeForCall } from './calls'
import type { Candidate, Diagnosed, Proposer } from './candidate'
import { proposeForDefinition } from './definitions'
import { proposeForHabit } from './habits'
import { proposeForInference } from './inference'
import { proposeSeedTypes } from './inference/empty-seed'
import { proposeForInheritance } from './inheritance'
import { proposeForMember } from './members'
import { proposeForMismatch } from './mismatch'
import { proposeMutable } from './mutability'
import { proposeForName } from './names'
import { proposeForPattern } from './patterns'
import { proposeForSearch, proposeNewInstance } from './searches'
import { proposeConversion } from './searches/conversions'
import { proposeClassTag, proposeImplicitList } from './searches/parameters'
import { proposeForToken } from './tokens'
import { proposeForMisplaced, proposeSigns, proposeWildcard } from './variance'

/** The facts that proposers read. */
export const fixTopics: readonly Topic[] = [...explainedTopics, 'actions']

/** A diagnostic's candidates are tried in this order. Each family has a file of its own. */
const proposers: Proposer[] = [
  proposeForHabit,
  proposeForPattern,
  proposeForMisplaced,
  proposeSigns,
  proposeWildcard,
  proposeBound,
  proposeForInference,
  proposeForSearch,
  proposeClassTag,
  proposeBoundForMember,
  proposeOtherBound,
  proposeImplicitList,
  proposeConversion,
  proposeForCall,
  proposeSeedTypes,
  proposeForMismatch,
  proposeMutable,
  proposeForMember,
  proposeForName,
  proposeForInheritance,
  proposeForDefinition,
  proposeForToken,
  proposeCompilerActions,
  proposeNewInstance,
]

/** Returns candidates, best first. If a proposer throws, the others are still used. */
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
