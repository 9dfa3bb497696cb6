package tutor
package crash

/** The fields of these classes are described in facts/crash.ts. */
sealed abstract class CrashFact(val kind: String) extends Data

final case class ClassShape(
    `type`: TypeTerm,
    isObject: Boolean,
    isTrait: Boolean,
    isAbstract: Boolean,
    isExtensible: Boolean,
    isStandard: Boolean,
    point: Option[Int],
    typeParameters: List[TypeParameterShape],
    constructors: List[MemberShape],
    ancestors: List[TypeTerm],
    members: List[MemberShape],
    enumValues: List[String] = Nil,
    local: Option[LocalPlace] = None
) extends CrashFact("class")

final case class InvariantMismatch(diagnostic: Int, span: Extent, `type`: TypeTerm, values: Option[NamedValues])
    extends CrashFact("mismatch")

final case class NamedValues(found: String, required: String, hasArguments: Boolean) extends Data

final case class LocalPlace(span: Extent, isInMain: Boolean) extends Data

final case class TypeTerm(form: String, name: String, arguments: List[TypeTerm] = Nil) extends Data

final case class TypeParameterShape(name: String, arity: Int, lower: TypeTerm, upper: TypeTerm) extends Data

final case class MemberShape(
    name: String,
    sort: String,
    isPublic: Boolean,
    isAbstract: Boolean,
    isFinal: Boolean,
    isLazy: Boolean,
    point: Option[Int],
    typeParameters: List[TypeParameterShape],
    lists: List[ParameterListShape],
    result: TypeTerm,
    stores: List[Store] = Nil,
    reads: List[String] = Nil
) extends Data

final case class ParameterListShape(parameters: List[ParameterShape], keyword: Option[String]) extends Data

final case class ParameterShape(name: String, `type`: TypeTerm, hasDefault: Boolean, isByName: Boolean, isRepeated: Boolean) extends Data

final case class Store(parameter: String, field: String, replaces: Boolean) extends Data
