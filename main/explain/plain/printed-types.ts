// A pasted message has no tree, so its types are only text. These rules choose lessons by how the
// types read, and their words say no more than the message shows.

export interface Recognised {
  kind: string
  plain?: string
  /** Its kind, and any other that it is a case of, or might be if the rest of the code were known. */
  possibleKinds: string[]
}

/** An expression, the kinds that it suggests, and a sentence to add. The first that matches wins. */
type Rule = [RegExp, [string, ...string[]], string?]

const longestType = 200
const number = '(?:Byte|Short|Int|Long|Float|Double)'
const wide = '(?:Any|AnyVal|AnyRef|Object|Matchable|.*Serializable)'

/** These read the found type, a line break, and the required type. */
const mismatchRules: Rule[] = [
  [/^Unit\n(?!.*=>)/, ['mismatch-unit'], '`Unit` means that the code gives no useful result.'],
  [/[_?]\$\d|\?\d+\.\w|\.CAP\b|\[\?\]#/, ['mismatch-wildcard']],
  [/^[a-z]\w*\.([A-Z]\w*)\n[a-z]\w*\.\1$/, ['mismatch-path']],
  [/^(.+)\n\1$/, ['mismatch-same-name'], 'A name in them stands for two different things.'],
  [/^(\([^()]+,[^()]+\)) =>.*\n\(\1\) =>|^\((\([^()]+\))\) =>.*\n\2 =>/, ['mismatch-tupled']],
  [
    /^(\w+)\[(\1\[.+\])\]\n\2$/,
    ['mismatch-nested'],
    'One container is inside another, and only one is needed.',
  ],
  [/^\w+\[(?:.+, ?)?(.+)\]\n\1$/, ['mismatch-wrapped']],
  [/^(.+)\n\w+\[(?:.+, ?)?\1\]$/, ['mismatch-unwrapped']],
  [/=>.*\n.*=>/, ['mismatch-function-types', 'function-arity']],
  [/^(\w+)\[.+\]\n\1\[/, ['mismatch-type-arguments', 'mismatch-invariant']],
  [/^\w+\[.+\n\w+\[/, ['mismatch-container']],
  [/^[^[\n]*=>/, ['mismatch-function']],
  [/\n[^[]*=>/, ['mismatch-needs-function']],
  [/^Null\n/, ['mismatch-null']],
  [/\n(?:AnyRef|Object)$/, ['mismatch-needs-reference']],
  [/\n(?:(?:Nil|None)\.type|Nothing)$/, ['mismatch-too-narrow']],
  [/^(\w+)\.type\n\1$/, ['mismatch-companion']],
  [/\n[A-Z]\d?$/, ['mismatch-type-parameter']],
  [/^[A-Z]\d?\nString$/, ['type-mismatch', 'generic-arithmetic']],
  [RegExp(`^${wide}\\n`), ['mismatch-too-wide', 'type-mismatch']],
  [RegExp(`^${number}\\n${number}$`), ['mismatch-number', 'type-mismatch']],
  [RegExp(`^String\\n${number}$`), ['mismatch-text-for-number']],
  [/\n(?!String$|Int$|Boolean$)\w+$/, ['type-mismatch', 'mismatch-type-parameter']],
]

/** These read the member's name, a line break, and the type that lacks it. */
const memberRules: Rule[] = [
  [/^update\n/, ['no-update'], '`xs(i) = x` is short for `xs.update(i, x)`.'],
  [/^(?![<>!]=\n)[-+*/%&|^:<>]+=\n/, ['assignment-operator']],
  [/^[-+*/]\n[A-Z]\d?$/, ['generic-arithmetic']],
  [/\n[A-Z]\d?$/, ['member-of-type-parameter']],
  [/\nUnit$/, ['member-of-unit'], '`Unit` means that the code before it gives no useful result.'],
  [RegExp(`\\n${wide}$`), ['member-of-wide-type', 'not-a-member']],
  [/\n[^[]*=>/, ['member-of-function']],
]

/** Recognises a type mismatch or a missing member. */
export function recogniseByTypes(message: string): Recognised | undefined {
  return mismatchIn(message) ?? missingMemberIn(message)
}

function mismatchIn(message: string): Recognised | undefined {
  if (!/^(?:type mismatch|polymorphic expression|Found:)/.test(message)) return undefined
  // Such a message is about the conversions, and has a kind of its own.
  if (message.includes('because they are ambiguous')) return undefined
  const found = shortType(/^ ?found ?: +(.+)/im.exec(message)?.[1])
  const required = shortType(/^ ?required: +(.+)/im.exec(message)?.[1])
  if (!found || !required)
    return only('type-mismatch', 'This does not have the type that is needed here.')
  const words = `This has type \`${found}\`, and \`${required}\` is needed here.`
  const [, invariant] = / (\S+) is invariant in type/.exec(message) ?? []
  if (invariant)
    return only(
      'mismatch-invariant',
      `${words} \`${invariant}\` is invariant, so its type argument must match exactly.`,
    )
  if (/GADT skolem|\w\$\d+ is a type in \w+ \S+ with bounds/.test(message))
    return only('mismatch-gadt', words)
  return byRules(mismatchRules, `${found}\n${required}`, words) ?? only('type-mismatch', words)
}

function missingMemberIn(message: string): Recognised | undefined {
  if (/^(?:(?:value|type) \S+ )?(?:is )?not a member(?: of)?$/.test(message))
    return only('not-a-member', 'This type has no such member.')
  const [, name, owner, rest] =
    /^(?:value|type|object) ([^\s`]+) is not a member of (type parameter |object |package )?(.+)/.exec(
      message,
    ) ?? []
  const type = shortType(rest?.split(/ - did you| or |, but |\. /)[0])
  if (!name || !type) return undefined
  const words = `\`${type}\` has nothing named \`${name}\`.`
  if (owner === 'package ') return only('unknown-import', words)
  return (
    byRules(memberRules, `${name}\n${owner === 'type parameter ' ? 'A' : type}`, words) ??
    only('not-a-member', words)
  )
}

function byRules(rules: Rule[], text: string, words: string): Recognised | undefined {
  const rule = rules.find(([expression]) => expression.test(text))
  if (!rule) return undefined
  const [, possibleKinds, more] = rule
  return { kind: possibleKinds[0], plain: more ? `${words} ${more}` : words, possibleKinds }
}

function only(kind: string, plain: string): Recognised {
  return { kind, plain, possibleKinds: [kind] }
}

/** Drops the value's own name, the compilers' notes, and paths of two or more parts. */
function shortType(printed = ''): string | undefined {
  if (printed.length > 2 * longestType) return undefined
  const type = printed
    .replace(/ where type .*| ?\((?:in [^()]+|some other)\)|[²³⁴⁵⁶⁷⁸⁹`]/g, '')
    .trim()
    .replace(/^\S+ \(with underlying type (.+)\)$/, '$1')
    .replace(/^\((?:".*"|\S+) : (.+)\)$/, '$1')
    .replace(/^(\w+)\(.*\)$/, '$1')
    .replace(/\b(?:\w+\.){2,}(?=[A-Z])/g, '')
  return type.length <= longestType ? type : undefined
}
