import type { ClassShape } from '../../typechecker/facts/crash'
import type { Side, Term } from './terms'
import type { ValueWriter } from './values'

/**
 * One way for the wrong value to get from the wide side to the narrow one, by means of a value
 * that one side gives and the other takes. All strings are Scala. The functions are told the
 * expression by which their side knows the value, and give statements.
 */
export interface Route {
  /** The value that the giver has to give. Unset if an ordinary one will do. */
  give?: string
  /** What the giver does with it first. */
  before?: (value: string) => string[]
  take: (value: string) => string[]
  /** What the giver does with it after the taker. */
  after?: (value: string) => string[]
  /** Statements that stand around all the others. */
  opening?: string[]
  closing?: string[]
  /** `wrong-value`: it is the wrong value itself. `data`: it only holds the wrong value. */
  sort?: 'wrong-value' | 'data'
  /** An ordinary value has to hold an item already. */
  needsItem?: boolean
  /** The members of the value's class that it goes through. */
  members?: string[]
}

/** A route in which the giver only supplies the value, and does nothing before or after. */
export interface Handover extends Pick<Route, 'take' | 'opening' | 'closing' | 'sort'> {
  give: string
}

/** What the functions that build routes need from the search. */
export interface Search {
  values: ValueWriter
  /** The place where the two types differ. */
  difference: Term
  /** The best route through a part of the current type. */
  routeThrough(type: Term, giver: Side): Route | undefined
  handOver(type: Term, giver: Side): Handover | undefined
}

/** A search through the members of one class, whose type parameters are already chosen. */
export interface ClassSearch {
  shape: ClassShape
  giver: Side
  taker: Side
  search: Search
}

/**
 * Private-use characters that mark places in generated code. They are removed once their line
 * numbers are known.
 */
export const marks = { conversion: '\uE000', entry: '\uE001', exit: '\uE002', cast: '\uE003' }

/** An outer route keeps these statements of the route inside it. */
export const surroundingStatements = ({
  opening,
  closing,
}: Pick<Route, 'opening' | 'closing'>): Pick<Route, 'opening' | 'closing'> => ({
  opening,
  closing,
})
