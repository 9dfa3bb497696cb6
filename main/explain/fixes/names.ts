// Fixes for a name that is not in scope.
import { insertAt, replace } from '../../shared/edits'
import type { UnknownName } from '../../typechecker/facts/problems'
import { problemOf, problemsOf } from '../diagnosis/problems'
import { quote } from '../sentences'
import type { Candidate, Proposer } from './candidate'
import { SourceText } from '../source-text'

interface NameFixContext extends UnknownName {
  /** Every unknown name of the snippet. */
  all: UnknownName[]
  /** Every use of this name. */
  uses: UnknownName[]
  text: SourceText
  isScala3: boolean
}

export const proposeForName: Proposer = (subject) => {
  const problem = problemOf(subject, 'unknown-name')
  if (!problem) return []
  const all = problemsOf(subject.compilation, 'unknown-name').filter(
    (each, index, list) => list.findIndex(({ span }) => span.from === each.span.from) === index,
  )
  const uses = all.filter(({ name }) => name === problem.name)
  const name = {
    ...problem,
    all,
    uses,
    text: new SourceText(subject.code),
    isScala3: subject.isScala3,
  }
  const isOwnSpelling = subject.cause === 'misspelt-name'
  const rules = [
    instantiate,
    qualify,
    ...(isOwnSpelling ? [respell, addImport] : [addImport]),
    declare,
  ]
  return rules.flatMap((rule) => rule(name))
}

const holderOf = ({ elsewhere }: UnknownName): string | undefined =>
  elsewhere.find(({ scope }) => scope === 'object')?.holder

function qualify(problem: NameFixContext): Candidate[] {
  const { all, span, name, text, isScala3 } = problem
  const holder = holderOf(problem)
  if (!holder) return []
  const path = `${holder}.${isScala3 ? '*' : '_'}`
  const [first = problem] = all.filter((each) => holderOf(each) === holder)
  return [
    {
      title: `Write ${quote(`${holder}.${name}`)}`,
      meaning: `Each name that belongs to ${quote(holder)} is taken from there.`,
      edits: all
        .filter((each) => holderOf(each) === holder)
        .map((each) => insertAt(each.span.from, `${holder}.`)),
    },
    ...text
      .importsAbove(Math.min(first.span.from, span.from), path)
      .slice(0, 1)
      .map((edit) => ({
        title: `Add ${quote(`import ${path}`)}`,
        meaning: `All members of ${quote(holder)} can be used by their short names from there on.`,
        edits: [edit],
      })),
  ]
}

function addImport({ imports, name, all, text }: NameFixContext): Candidate[] {
  return imports.map((path) => {
    const home = path.slice(0, -name.length)
    const neighbours = all.flatMap((each) =>
      each.imports
        .filter((other) => other === home + each.name && each.name !== name)
        .map(() => each.name),
    )
    const names = [...new Set([name, ...neighbours])]
    const imported = names.length > 1 ? `${home}{${names.join(', ')}}` : path
    return {
      title: `Add ${quote(`import ${imported}`)}`,
      meaning: `${quote(name)} then means ${quote(path)}.`,
      edits: [text.importAtTop(imported)],
    }
  })
}

function respell({ similar, name, uses }: NameFixContext): Candidate[] {
  if (!similar) return []
  return [
    {
      title: `Write ${quote(similar.name)} in place of ${quote(name)}`,
      meaning: `It refers to the existing ${quote(similar.name)}.`,
      edits: uses.map(({ span }) => replace(span, similar.name)),
    },
  ]
}

function instantiate({ namesake, isType, name, uses, use }: NameFixContext): Candidate[] {
  if (isType && namesake?.sort === 'object')
    return [
      {
        title: `Write ${quote(`${name}.type`)}`,
        meaning: `The only value of this type is the object ${quote(name)}.`,
        edits: uses.map(({ span }) => insertAt(span.to, '.type')),
      },
    ]
  if (isType || namesake?.sort !== 'class' || use === 'pattern') return []
  return [
    {
      title: `Write ${quote(`new ${name}`)}`,
      meaning: 'It makes a new instance of the class.',
      edits: uses
        .filter((each) => each.use !== 'pattern')
        .map(({ span }) => insertAt(span.from, 'new ')),
    },
  ]
}

function declare({ use, name, span, uses, isType, text }: NameFixContext): Candidate[] {
  if (use === 'assigned') {
    const keyword = uses.filter((each) => each.use === 'assigned').length > 1 ? 'var' : 'val'
    const title = `Define ${quote(name)} with ${quote(keyword)}`
    return [
      {
        title,
        meaning: 'It is a new name from here on.',
        edits: [insertAt(span.from, `${keyword} `)],
      },
    ]
  }
  if (!isType || !/^\p{Lu}\d?$/u.test(name)) return []
  const keyword = text.words.findLast(
    (word) => /^(?:def|class|trait)$/.test(word.text) && word.to <= span.from,
  )
  const owner = keyword && text.after(keyword.to)
  if (!owner) return []
  const declared = text.bracketsAfter(owner.to, '[')
  return [
    {
      title: `Declare ${quote(name)} as a type parameter of ${quote(owner.text)}`,
      meaning: `Each use of ${quote(owner.text)} chooses its own ${quote(name)}.`,
      edits: [declared ? insertAt(declared.to - 1, `, ${name}`) : insertAt(owner.to, `[${name}]`)],
    },
  ]
}
