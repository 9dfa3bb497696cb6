// The compiler numbers the parameters that have no name in the code: `evidence$1`, `x$2`.
import type { Goal, ImplicitDefinition, ImplicitSite } from '../../typechecker/facts/implicits'
import { asApplied } from '../plain/types'

const numbered = /(?<![\w$])(?:evidence|x)\$\d+: /g
const erroneous = /<error[^>]*>/g

export function readableSite(site: ImplicitSite): ImplicitSite {
  return { ...site, goals: site.goals.map(readableGoal) }
}

/** The same search, with each such parameter called after what the code does say of it. */
export function readableGoal(goal: Goal): Goal {
  return {
    ...goal,
    candidates: goal.candidates.map((each) => ({
      ...renamed(each),
      needs: each.needs.map(readableGoal),
    })),
    nearMisses: goal.nearMisses.map(renamed),
  }
}

export function hasError({ signature }: ImplicitDefinition): boolean {
  return signature.search(erroneous) >= 0
}

export function signatureOf({ signature }: ImplicitDefinition): string {
  return signature.replace(numbered, '').replace(erroneous, '…')
}

function renamed<T extends ImplicitDefinition>(definition: T): T {
  const type = signatureOf(definition).replace(/^: /, '')
  if (/^x\$\d+$/.test(definition.name)) return { ...definition, name: `<using ${type}>` }
  if (!/^evidence\$\d+$/.test(definition.name)) return definition
  const { head, args = [] } = asApplied(type) ?? {}
  const isPlainBound = args.length === 1 && !hasError(definition)
  return { ...definition, name: isPlainBound ? `<${args[0]}: ${head}>` : '<bound>' }
}
