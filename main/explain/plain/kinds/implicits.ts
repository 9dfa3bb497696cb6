import { on, type Kind } from '../kind'

export const implicits: Kind[] = [
  {
    kind: 'cannot-compare',
    when: [
      /^Values of types (?<left>.+?) and (?<right>.+?) cannot be compared with/,
      /^comparing (?:case class )?values of types (?<left>.+?) and (?<right>.+?) using /,
      /^(?<left>\S+) and (?<right>\S+) are unrelated: they will (?:most likely )?(?:never|always) compare/,
    ],
    plain: [
      'This compares `{left}` with `{right}`, and the compiler reports the comparison because of those two types.',
    ],
    samples: ['val same = 1 == "1"'],
  },
  {
    kind: 'ambiguous-implicit',
    when: [
      /^ambiguous implicit values: both \w+ (?<first>\S+) .*? and \w+ (?<second>\S+) /,
      /^Ambiguous given instances: both (?:given instance|\w+) (?<first>\S+) .*?and (?:given instance|\w+) (?<second>\S+) /,
      /^(?:ambiguous implicit values|Ambiguous given instances)/,
      { id: 'MissingImplicitArgument', text: /^No best given instance/ },
    ],
    plain: [
      [
        'Both `{first}` and `{second}` could be supplied here, and neither is the better choice.',
        'Two {implicit} values could be supplied here, and neither is the better choice.',
      ],
    ],
    samples: ['implicit val width: Int = 1\nimplicit val height: Int = 2\nval n = implicitly[Int]'],
  },
  {
    kind: 'diverging-implicit',
    when: [
      /^diverging implicit expansion(?: for type .+? starting with \w+ (?<name>\S+))?/,
      {
        id: 'MissingImplicitArgument',
        text: /But (?:given instance|\w+) (?<name>\S+) .*produces a diverging implicit search/,
      },
    ],
    plain: [
      [
        'The compiler stopped the search for this {implicit} value, because it might never end: `{name}` needs another value, and the types get no simpler.',
        'The compiler stopped the search for this {implicit} value, because it might never end: the types get no simpler.',
      ],
    ],
    samples: [
      'trait Show[A]\nimplicit def loop[A](implicit s: Show[List[A]]): Show[A] = ???\nval s = implicitly[Show[Int]]',
    ],
  },
  {
    kind: 'missing-execution-context',
    when: [/^Cannot find an implicit ExecutionContext/],
    plain: [
      'A `Future` needs an `ExecutionContext`, which says what threads do its work, and none is in scope.',
      'The standard one is `scala.concurrent.ExecutionContext.Implicits.global`.',
    ],
    samples: ['val answer = scala.concurrent.Future(42)'],
  },
  {
    kind: 'missing-class-tag',
    when: [
      /^No (?<tag>ClassTag|TypeTag|WeakTypeTag|Manifest) available for (?<type>.+?)\.?(?: where:|$)/,
      /^cannot find class tag for element type (?<type>.+)/,
    ],
    plain: [
      [
        'This code needs a `{tag}`, which says at run time what `{type}` is, and there is none here. Type arguments themselves are erased before then.',
        'This code needs a `ClassTag`, which says at run time what `{type}` is, and there is none here. Type arguments themselves are erased before then.',
      ],
    ],
    samples: ['def single[A](a: A) = Array(a)'],
  },
  {
    kind: 'missing-evidence',
    when: [/^Cannot prove that (?<claim>.+?)\.(?: |$)/],
    plain: [
      'This code is allowed only when `{claim}` holds, and the compiler cannot show that it does.',
    ],
    samples: ['val table = List(1).toMap'],
  },
  {
    kind: 'missing-ordering',
    when: [
      /^No implicit Ordering defined for /,
      /^(?:could not find implicit value for [^:]+:|No given instance of type) (?:scala\.math\.)?Ordering\[/,
    ],
    plain: [
      'This code needs an `Ordering`, which says how to compare values, and the compiler finds none for this type.',
    ],
    samples: ['class Dog\nval dogs = List(new Dog).sorted'],
  },
  {
    kind: 'missing-conversion',
    when: [
      /^No implicit view available from (?<type>.+?)\.(?: |$)/,
      {
        text: /^(?:could not find implicit value for [^:]+:|No given instance of type) (?<type>[^[ ]+(?:\[.*?\])? => .+?)(?: was found|$)/,
      },
    ],
    plain: ['This call needs a conversion, `{type}`, and the compiler finds none.'],
    samples: ['val flat = List(1).flatten'],
  },
  {
    kind: 'missing-implicit',
    when: [
      /^could not find implicit value for (?:evidence parameter of type|parameter [^\s:]+:) (?<type>.+?)(?: \(.*)?$/,
      /^No given instance of type (?<type>.+?) was found/,
      'MissingImplicitArgument',
    ],
    plain: [
      [
        'The compiler has to supply an argument of type `{type}` here, and found no {implicit} value that fits.',
        'The compiler has to supply an argument here, and found no {implicit} value that fits.',
      ],
    ],
    samples: ['trait Show[A]\nval s = implicitly[Show[Int]]'],
  },
  {
    kind: 'extension-never-called',
    when: [
      /^Extension method (?<name>\S+) will never be selected from type (?<type>.+?) because/,
      'ExtensionNullifiedByMember',
    ],
    plain: [
      [
        '`{type}` has its own `{name}`, and the compiler tries a member before an extension, so `.{name}` never calls this one.',
        'The type has its own member of this name, and the compiler tries a member before an extension.',
      ],
    ],
    samples: [on('3', 'extension (text: String) def trim: String = text')],
  },
  {
    kind: 'cannot-derive',
    when: [/^\S.* cannot be derived since \w+ (?<name>\S+) has no companion object/],
    plain: [
      '`derives {name}` calls `{name}.derived`, but `{name}` has no companion object that could define it.',
    ],
    samples: [on('3', 'trait Show[A]\ncase class Point(x: Int) derives Show')],
  },
  {
    kind: 'implicit-needs-using',
    when: [/^Implicit parameters should be provided with a `using` clause/],
    plain: [
      'This argument goes to an implicit parameter, and Scala 3 expects the word `using` before such an argument.',
    ],
    samples: [on('3', 'def pad(implicit width: Int) = width\nval n = pad(2)')],
  },
  {
    kind: 'implicit-needs-type',
    when: [
      /^Implicit definition (?:should|must) have explicit type(?: \(inferred (?<type>.+)\))?/,
      /^(?:result )?type of implicit definition needs to be given explicitly/,
    ],
    plain: [
      'This implicit has no written type. Implicits are found by their type, so it should not be left to inference.',
      'The compiler has inferred `{type}`.',
    ],
    samples: [on('2.13 3', 'implicit val limit = 10')],
  },
]
