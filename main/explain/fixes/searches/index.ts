// Fixes for a failed search for an implicit argument, a conversion or an extension.
import { failedSearchOf } from '../../diagnosis/searches'
import { findingsOf } from '../../inference'
import type { Proposer } from '../candidate'
import { Declarations } from '../declarations'
import { SourceText } from '../../source-text'
import { chooseRival } from './by-hand'
import type { SearchProposer } from './context'
import { allowMirror, defineInstance, deriveInstance, deriveWithCirce } from './instances'
import { fixNearMisses } from './near-misses'
import { addContextBound, addParameterList } from './parameters'

function fromSearch(...proposers: SearchProposer[]): Proposer {
  return (subject) => {
    const { code, isScala3 } = subject
    const search = failedSearchOf(subject)
    if (!search) return []
    const text = new SourceText(code)
    const at = { ...search, text, declarations: new Declarations(code), isScala3 }
    return proposers.flatMap((proposer) => proposer(at))
  }
}

/**
 * Adds a parameter only where the caller should choose the instance. That is rare for a known type,
 * such as `Ordering[Dog]`.
 */
const askCallerFirst: SearchProposer = (search) => {
  const { wanted, typeParameter, nearMisses } = search.cause
  const isElsewhere = nearMisses.some(({ problem }) => problem === 'out-of-reach')
  return typeParameter || isElsewhere || wanted?.arguments.length === 0
    ? addParameterList(search)
    : []
}

export const proposeForSearch = fromSearch(
  chooseRival,
  fixNearMisses,
  addContextBound,
  allowMirror,
  deriveWithCirce,
  deriveInstance,
  askCallerFirst,
)

/** The last resort. Where inference chose the wrong type, no instance for that type is meant. */
export const proposeNewInstance: Proposer = (subject) =>
  findingsOf(subject.compilation).some(({ diagnostic }) => diagnostic === subject.diagnostic.key)
    ? []
    : fromSearch(defineInstance)(subject)
