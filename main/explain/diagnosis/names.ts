// A name that is not in scope.
import type { UnknownName } from '../../typechecker/facts/problems'
import { listed } from '../../shared/words'
import { quote } from '../sentences'
import type { Diagnosis, Subject } from './diagnosis'
import { problemOf, problemsOf } from './problems'
import { originAt } from './wording'

type Rule = (problem: UnknownName, isScala3: boolean) => Diagnosis | undefined

/** Scala 2's message does not say that the name is a class's. */
export function kindOfUnknownName(subject: Subject): string | undefined {
  const namesake = problemOf(subject, 'unknown-name')?.namesake
  const isOwnClass = namesake?.span && (namesake.sort === 'class' || namesake.sort === 'trait')
  return subject.kind === 'unknown-name' && isOwnClass ? 'type-as-value' : undefined
}

/** A name that the tutor finds somewhere else. */
export function diagnoseFoundName(subject: Subject): Diagnosis | undefined {
  return firstOf([otherNamespace, inHolder, outOfScope, ownSpelling, notImported], subject)
}

/** A finer kind already says why the name is unknown, such as a lambda that was read as a type. */
export function diagnoseUnknownName(subject: Subject): Diagnosis | undefined {
  if (subject.kind !== 'unknown-name' && subject.kind !== 'unknown-type') return undefined
  return firstOf([undeclared, librarySpelling, notDefined], subject)
}

function firstOf(rules: Rule[], subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'unknown-name')
  if (!problem) return undefined
  const found = rules.map((rule) => rule(problem, subject.isScala3)).find(Boolean)
  const first = problemsOf(subject.compilation, 'unknown-name').find(
    ({ name }) => name === problem.name,
  )
  return found && { ...found, echoOf: first === problem ? undefined : first?.diagnostic }
}

const otherNamespace: Rule = ({ name, namesake, use, isType }) => {
  if (!namesake || use === 'pattern') return undefined
  const origin = originAt(namesake, `${quote(name)} is defined here.`)
  if (isType) {
    const own =
      namesake.sort === 'object' ? ` Its own type is written ${quote(`${name}.type`)}.` : ''
    const sort = namesake.sort === 'object' ? 'an object' : 'a value'
    return namesake.isStandard
      ? undefined
      : {
          cause: 'value-as-type',
          words: `${quote(name)} is ${sort}, and a type is needed here.${own}`,
          origin,
        }
  }
  if (namesake.sort === 'class' && use === 'called')
    return {
      cause: 'class-needs-new',
      words: `${quote(name)} is a class with no companion object, so in Scala 2 an instance is made with ${quote(`new ${name}(...)`)}.`,
      origin,
    }
  const sort = namesake.sort.replace('-', ' ')
  return {
    cause: 'type-as-value',
    words: `${quote(name)} is a ${sort}, and a value is needed here: there is no object of that name.`,
    origin,
  }
}

const inHolder: Rule = ({ name, elsewhere }, isScala3) => {
  const found = elsewhere.find(({ scope }) => scope === 'object' || scope === 'instance')
  if (!found || (found.definition.access !== 'public' && found.scope === 'object')) return undefined
  const holder = quote(found.holder)
  const origin = originAt(found.definition, `${quote(name)} is defined here, inside ${holder}.`)
  return found.scope === 'object'
    ? {
        cause: 'name-inside-object',
        words: `${quote(name)} belongs to ${holder}, and is not in scope on its own. Write ${quote(`${found.holder}.${name}`)}, or add ${quote(`import ${found.holder}.${isScala3 ? '*' : '_'}`)}.`,
        origin,
      }
    : {
        cause: 'name-inside-class',
        words: `${quote(name)} is not in scope here: it belongs to each instance of ${holder}, and this code is not inside one.`,
        origin,
      }
}

const outOfScope: Rule = ({ name, elsewhere }) => {
  const found = elsewhere.find(({ scope }) => scope !== 'object' && scope !== 'instance')
  if (!found) return undefined
  const place = {
    object: 'an object',
    instance: 'a class',
    method: `the method ${quote(found.holder)}`,
    lambda: 'a lambda',
    for: 'a `for`',
    case: 'one case',
    block: 'a block',
  }[found.scope]
  return {
    cause: 'name-out-of-scope',
    words: `${quote(name)} is defined inside ${place}, and is not visible outside it.`,
    origin: originAt(found.definition, `${quote(name)} is defined here.`),
  }
}

const misspelt: Rule = ({ name, similar }) => {
  if (!similar) return undefined
  const isCase = similar.name.toLowerCase() === name.toLowerCase()
  return {
    cause: 'misspelt-name',
    words: `Nothing is named ${quote(name)} here, but there is ${quote(similar.name)}, which ${isCase ? 'differs only in its capitals' : 'is spelled nearly the same'}.`,
    origin: similar.span && { span: similar.span, why: `This is ${quote(similar.name)}.` },
  }
}

/** A single capital letter is taken for a type parameter, even if a similar name exists. */
const looksLikeTypeParameter = ({ name, isType }: UnknownName): boolean =>
  isType && /^\p{Lu}\d?$/u.test(name)

const ownSpelling: Rule = (problem, isScala3) =>
  problem.similar?.span && !looksLikeTypeParameter(problem)
    ? misspelt(problem, isScala3)
    : undefined

const librarySpelling: Rule = (problem, isScala3) =>
  looksLikeTypeParameter(problem) ? undefined : misspelt(problem, isScala3)

const notImported: Rule = ({ name, imports }) => {
  const [first, ...others] = imports
  if (!first) return undefined
  const more = others.length > 0 ? ` There is also ${listed(others.map(quote))}.` : ''
  return {
    cause: 'not-imported',
    words: `${quote(name)} is not imported: ${quote(`import ${first}`)} brings it into scope.${more}`,
  }
}

const undeclared: Rule = (problem) => {
  const name = quote(problem.name)
  if (problem.use === 'assigned' && !problem.similar)
    return {
      cause: 'assignment-without-definition',
      words: `${name} is given a value here, but it has never been defined. A new name starts with \`val\` or \`var\`.`,
    }
  return problem.use === 'signature' && looksLikeTypeParameter(problem)
    ? {
        cause: 'undeclared-type-parameter',
        words: `${name} is used as a type, but it has not been declared. A type parameter is declared after the name of its method or class: ${quote(`[${problem.name}]`)}.`,
      }
    : undefined
}

const notDefined: Rule = ({ name, isType }) => ({
  cause: 'not-defined',
  words: `No ${isType ? 'type' : 'value or method'} named ${quote(name)} is defined or imported here.`,
})
