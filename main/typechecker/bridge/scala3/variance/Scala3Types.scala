package tutor
package variance

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameOps.*
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.TypeApplications.EtaExpansion
import dotty.tools.dotc.core.Types.*

final class Scala3Types(using Context) extends TypeSystem[Type]:
  private val fullNames = collection.mutable.HashMap.empty[Symbol, String]

  def wildcardSign: String = "?"
  def intersectionSign: String = "&"
  def conforms(found: Type, required: Type): Boolean = found.frozen_<:<(required)
  def baseType(tpe: Type, ancestor: Type): Option[Type] = Some(tpe.baseType(ancestor.classSymbol)).filter(_.exists)

  def isUnchecked(tpe: Type): Boolean = tpe match
    case AnnotatedType(parent, annotation) => annotation.symbol == defn.UncheckedVarianceAnnot || isUnchecked(parent)
    case ExprType(result)                  => isUnchecked(result)
    case _                                 => false

  def mentions(tpe: Type, symbol: AnyRef): Boolean = tpe.existsPart:
    case reference: TypeRef => reference.symbol eq symbol
    case _                  => false

  def show(tpe: Type): String = tpe match
    case ConstantType(value) => value.show
    case value: TermRef      => s"${value.name}.type"
    case _                   => tpe.show

  def shapeOf(tpe: Type): Shape[Type] = tpe match
    case AnnotatedType(parent, _)                            => shapeOf(parent)
    case ExprType(result)                                    => shapeOf(result)
    case lazily: LazyRef                                     => shapeOf(lazily.ref)
    case flexible: FlexibleType                              => shapeOf(flexible.hi)
    case variable: TypeVar if variable.isInstantiated        => shapeOf(variable.stripTypeVar)
    case AppliedType(_, List(only)) if tpe.isRepeatedParam   => shapeOf(only)
    case AppliedType(constructor: TypeRef, arguments)        => reference(tpe, constructor, arguments)
    case constructor: TypeRef                                => reference(tpe, constructor, Nil)
    case EtaExpansion(constructor)                           => shapeOf(constructor)
    case TypeBounds(lower, upper)                            => Shape.Bounds(bodyOf(lower), bodyOf(upper))
    case wildcard: WildcardType                              => Shape.Unsolved(wildcard.effectiveBounds.lo, wildcard.effectiveBounds.hi)
    case OrType(first, second)                               => Shape.Union(List(first, second).flatMap(alternatives))
    case AndType(first, second)                              => Shape.Intersection(List(first, second))
    case method: MethodType                                  => Shape.Method(method.paramInfos, method.resultType)
    case recursive: RecType                                  => shapeOf(recursive.parent)
    case RefinedType(parent, name, TypeAlias(alias))         => Shape.Refined(parent, List(Shape.Member(name.toString, alias, true)))
    case RefinedType(parent, name, info)                     => Shape.Refined(parent, List(Shape.Member(name.toString, info, false)))
    case value: SingletonType if value.termSymbol.is(Module) => shapeOf(value.underlying)
    case value: SingletonType                                => Shape.Singleton(value.widen)
    case _                                                   => Shape.Other()

  def bodyOf(tpe: Type): Type = tpe match
    case lambda: HKTypeLambda => lambda.resultType
    case _                    => tpe

  private def alternatives(tpe: Type): List[Type] = shapeOf(tpe) match
    case Shape.Union(parts) => parts
    case _                  => List(tpe)

  private def reference(tpe: Type, constructor: TypeRef, arguments: List[Type]): Shape[Type] =
    val symbol = constructor.symbol
    val suffix = if symbol.is(ModuleClass) then ".type" else ""
    val fullName =
      fullNames.getOrElseUpdate(symbol, if symbol.exists then symbol.fullName.toString.replaceAll("\\$(?=\\.|$)", "") + suffix else "")
    def named(meaning: Meaning[Type]): Shape[Type] =
      val path = constructor.prefix match
        case value: TermRef if !value.symbol.is(Module) => s"${value.name}."
        case _                                          => ""
      val name = if symbol == defn.ObjectClass then "AnyRef" else path + constructor.name.stripModuleClassSuffix + suffix
      val parameters = constructor.typeParams.map(each => TypeParameter(each.paramName.toString, each.paramVarianceSign))
      Shape.Named(if symbol.exists then symbol else constructor, name, fullName, parameters, arguments, meaning)
    def applied(bound: Type) = if arguments.isEmpty then bound else bound.applyIfParameterized(arguments)

    val isProjection = constructor.prefix != NoPrefix && !constructor.prefix.isSingleton && !constructor.prefix.typeSymbol.is(ModuleClass)
    if isProjection then Shape.Other()
    else if symbol.isClass then named(Meaning.Class())
    else
      constructor.info match
        case TypeAlias(alias) =>
          val expansion = applied(alias)
          val isBuiltIn =
            symbol == defn.andType || symbol == defn.orType || symbol == defn.AnyRefAlias || symbol == defn.FromJavaObjectSymbol
          val keepsName = fullName.startsWith("scala.") && plainName(expansion.typeSymbol) == plainName(symbol).stripPrefix("Impure")
          if isBuiltIn || keepsName then shapeOf(expansion)
          else named(Meaning.Alias(expansion, isExpanded = arguments.isEmpty))
        case _: AliasingBounds =>
          if tpe.tryNormalize.exists then named(Meaning.Alias(tpe.tryNormalize, isExpanded = false)) else Shape.Other()
        case TypeBounds(lower, upper) =>
          val isCaptured = symbol.is(Case) || constructor.prefix.isInstanceOf[SkolemType] || symbol.is(TypeParam) && constructor.prefix
            .isInstanceOf[TermRef]
          named(Meaning.Abstract(applied(lower), applied(upper), isCaptured))
        case _ => Shape.Other()
