import type { Goal, NearMiss } from '../../typechecker/facts/implicits'
import { titleOf } from './readable'
import type { GoalContext } from './goal-context'

/** What to write after `import` to bring it into scope, if that is needed. */
export function importOf(miss: NearMiss, goal: Goal, isScala3: boolean): string | undefined {
  const { needsImport, home, form, name, span } = miss
  if (!needsImport || !home) return undefined
  if (form === 'given') return `${home}.given`
  // A library's syntax is spread over many conversions, whose names mean nothing to its users.
  if (!span && goal.from !== undefined && form !== 'extension')
    return `${home}.${isScala3 ? '*' : '_'}`
  return `${home}.${name}`
}

/** A clause that says why the search did not take `miss`. */
export function nearMissClause(
  miss: NearMiss,
  goal: Goal,
  { code, isScala3 }: GoalContext,
): string {
  const { name, home, form, otherType } = miss
  const it = titleOf(miss, code)
  const adder = form === 'extension' ? `the extension method ${it}` : it
  const qualified = home && !miss.span ? `\`${home.split('.').at(-1)}.${name}\`` : it
  const fits = fitOf(miss, goal, it)
  const path = importOf(miss, goal, isScala3)
  switch (miss.problem) {
    case 'not-implicit':
      return `${fits}, but is not ${markOf(miss, goal, isScala3)}${path ? `, and is not imported from \`${home}\`` : ''}`
    case 'not-imported':
      if (!path) return `${fits}, but is not in scope here`
      return miss.starImport
        ? `${fits}, but \`import ${home}.*\` leaves givens out: add \`import ${path}\``
        : `${fits}, but is not imported: add \`import ${path}\``
    case 'out-of-reach':
      return `${fits}, but cannot be seen from here${home ? `: it is inside \`${home}\`` : ''}`
    case 'later':
      return isScala3
        ? `${fits}, but is defined after the given that needs it`
        : `${fits}, but is defined further down and has no written type`
    case 'shadowed':
      return `${fits}, but another \`${name}\` hides its name here`
    case 'explicit-parameters':
      return `${it} gives that type, but its parameter list is not marked \`${isScala3 ? 'using' : 'implicit'}\`, so a search cannot fill it`
    case 'bound':
      return `${adder} has the right shape, but ${goal.from ? `\`${goal.from}\`` : 'this type'} is outside the bounds of its type parameters`
    case 'wider-type':
      return `${qualified} is for the supertype \`${otherType}\`, and is not accepted in its place`
    case 'narrower-type':
      return `${qualified} is only for the subtype \`${otherType}\`, and is not accepted in its place`
    case 'type-argument':
      return `${it} is only for \`${otherType}\` itself, and not for \`${goal.wanted?.arguments[0]?.text}\`, which needs an instance of its own`
    case 'other-receiver':
      return `${adder}${form === 'extension' ? ' is for' : ` adds \`${goal.member}\` to`} \`${otherType}\`, but here it is called on \`${goal.from}\``
    case 'other-result':
      return `${adder} is found, but it gives \`${otherType}\` where \`${goal.wanted?.text}\` is needed`
    case 'no-instance':
      return `${adder} needs a given \`${otherType}\`, and there is none in scope`
    case 'tied':
      return `${adder}${home ? ` of \`${home}\`` : ''} fits, but so does another of that name`
    case 'beaten':
      return `${form === 'extension' ? adder : `the \`${goal.member}\` of ${it}`} is not called, because \`${goal.from}\` has its own \`${goal.member}\`, and the compiler tries a member first`
  }
}

function fitOf({ form, span }: NearMiss, { member, from }: Goal, it: string): string {
  if (form === 'extension') return `the extension method ${it} fits \`${from}\``
  if (member) return `${span ? it : `the conversion ${it}`} would add \`${member}\` to \`${from}\``
  return from ? `${it} would convert it` : `${it} has that type`
}

function markOf({ isParameter, form }: NearMiss, { member }: Goal, isScala3: boolean): string {
  if (isParameter) return `in a parameter list marked \`${isScala3 ? 'using' : 'implicit'}\``
  return isScala3 && form !== 'class' && !member ? 'a `given`' : 'marked `implicit`'
}
