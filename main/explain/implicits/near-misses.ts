import type { Goal, NearMiss } from '../../typechecker/facts/implicits'

/** A clause that says why the search did not take `miss`, and what would help. */
export function nearMissClause(miss: NearMiss, goal: Goal, isScala3: boolean): string {
  const { name, home, form } = miss
  const it = `\`${name}\``
  const qualified = home && !miss.span ? `\`${home.split('.').at(-1)}.${name}\`` : it
  const fits = fitOf(miss, goal)
  switch (miss.problem) {
    case 'not-implicit':
      if (goal.member) return `${fits}, but is not marked \`implicit\``
      return `${fits}, but is not ${isScala3 ? 'a `given`' : 'marked `implicit`'}`
    case 'not-imported':
      if (!home) return `${fits}, but is not in scope here`
      return form === 'given'
        ? `${fits}, but is not imported: add \`import ${home}.given\` (\`*\` leaves givens out)`
        : `${fits}, but is not imported: add \`import ${home}.${miss.span || !goal.from ? name : isScala3 ? '*' : '_'}\``
    case 'out-of-reach':
      return `${fits}, but cannot be seen from here${home ? `: it is inside \`${home}\`` : ''}`
    case 'later':
      return isScala3
        ? `${fits}, but stands after the given that needs it: move it up`
        : `${fits}, but stands further down with no written type: give it one, or move it up`
    case 'shadowed':
      return `${fits}, but another ${it} hides its name here: rename one of them`
    case 'explicit-parameters':
      return `${it} gives the right type, but takes an ordinary parameter, which a search cannot fill: mark its list \`${isScala3 ? 'using' : 'implicit'}\``
    case 'bound':
      return `${it} has the right shape, but this type is outside the bounds of its type parameters`
    case 'wider-type':
      return `${qualified} is for a supertype, which is not accepted in its place: write that wider type on the value or as the type argument`
    case 'narrower-type':
      return `${qualified} is for a subtype, which is not accepted in its place`
    case 'other-receiver':
      return `${form === 'extension' ? `the extension method ${it} is` : `${it} adds \`${goal.member}\`, but is`} not for \`${goal.from}\``
  }
}

function fitOf({ name, form }: NearMiss, { member, from }: Goal): string {
  if (form === 'extension') return `the extension method \`${name}\` would fit`
  if (member) return `\`${name}\` would add \`${member}\``
  return from ? `\`${name}\` would convert it` : `\`${name}\` has the right type`
}
