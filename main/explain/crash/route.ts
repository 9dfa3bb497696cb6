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

/** A route that needs nothing more from its giver than the value. */
export interface Handover extends Pick<Route, 'take' | 'opening' | 'closing' | 'sort'> {
  give: string
}

/** What the search for routes gives to each way of making one. */
export interface Search {
  values: ValueWriter
  /** The place where the two types differ. */
  difference: Term
  /** The best route through a part of the current type. */
  routeThrough(type: Term, giver: Side): Route | undefined
  handOver(type: Term, giver: Side): Handover | undefined
}

/** A class as the giver knows it. Its members are ready to be called. */
export interface ClassSearch {
  shape: ClassShape
  giver: Side
  taker: Side
  search: Search
}

/** They stand in generated code until its lines are counted. No name or literal of it has them. */
export const marks = { conversion: '\uE000', entry: '\uE001', exit: '\uE002', cast: '\uE003' }

/** What a route keeps of the one inside it. */
export const surroundingStatements = ({
  opening,
  closing,
}: Pick<Route, 'opening' | 'closing'>): Pick<Route, 'opening' | 'closing'> => ({
  opening,
  closing,
})
