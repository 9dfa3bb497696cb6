package tutor
package crash

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*

final class CrashCollector extends Collector:
  def afterTyper(unit: CompilationUnit)(using Context): List[CrashFact] =
    val errors = job.report.errors.flatMap(error => job.mismatches.of(error).map(error -> _))
    job.typedCode.toList.flatMap(CrashFacts(_, Scala3Classes(unit.tpdTree)).of(errors))

private final class Scala3Classes(tree: Tree)(using Context) extends ClassSystem[Type]:
  def ownClasses: List[Type] =
    val defined = tree.filterSubTrees(each => each.isInstanceOf[TypeDef] && each.hasType && isWritten(each)).map(_.symbol)
    defined
      .filter(each => each.isClass && !each.isAnonymousClass && !each.is(Synthetic) && !each.isPackageObject && !isWrapperObject(each))
      .map(_.typeRef)

  def literalClasses: List[Type] = List(defn.StringType, defn.IntType, defn.BooleanType, defn.DoubleType)

  def pathOf(tpe: Type): Option[String] =
    def path(symbol: Symbol): Option[String] =
      val owner = if symbol.owner.isPackageObject then symbol.owner.owner else symbol.owner
      if owner.isTerm || owner.isEffectiveRoot then Some(plainName(symbol))
      else if owner.is(ModuleClass) then path(owner).map(_ + "." + plainName(symbol))
      else None
    val symbol = classOf(tpe)
    if !symbol.exists then None
    else if symbol == defn.ObjectClass then Some("scala.AnyRef")
    else path(symbol).map(_ + (if symbol.is(ModuleClass) then ".type" else ""))

  def asParameter(tpe: Type): Option[TypeTerm] = tpe.stripped match
    case reference: TypeParamRef => Some(TypeTerm("method-parameter", reference.paramName.toString))
    case other if other.typeSymbol.is(TypeParam) && !other.isInstanceOf[TypeBounds] =>
      Some(TypeTerm(if other.typeSymbol.owner.isClass then "parameter" else "method-parameter", plainName(other.typeSymbol)))
    case _ => None

  def shapeOf(tpe: Type, term: Type => TypeTerm, mention: Type => TypeTerm): ClassShape =
    val cls = classOf(tpe).asClass
    def isPublic(symbol: Symbol) = !symbol.isOneOf(Private | Protected) && !symbol.privateWithin.exists
    def typeParameter(name: String, bounds: TypeBounds) =
      TypeParameterShape(name, bounds.hi.typeParams.size, term(bounds.lo), term(bounds.hi))
    def member(symbol: Symbol) =
      val withDefaults = symbol.paramSymss.flatten.filter(_.is(HasDefault)).map(_.name).toSet
      def from(info: Type, typeParameters: List[TypeParameterShape], lists: List[ParameterListShape]): MemberShape = info.widenExpr match
        case generic: PolyType if symbol.isConstructor && generic.paramNames.size == cls.typeParams.size =>
          from(generic.instantiate(cls.typeParams.map(_.typeRef)), Nil, lists)
        case generic: PolyType =>
          from(
            generic.resultType,
            typeParameters ++ generic.paramNames.map(_.toString).lazyZip(generic.paramInfos).map(typeParameter),
            lists
          )
        case method: MethodType =>
          val parameters = method.paramNames
            .zip(method.paramInfos)
            .map: (name, info) =>
              ParameterShape(
                name.toString,
                term(info.widenExpr.repeatedToSingle),
                withDefaults(name),
                info.isInstanceOf[ExprType],
                info.isRepeatedParam
              )
          val keyword = if method.isContextualMethod then Some("using") else Option.when(method.isImplicitMethod)("implicit")
          from(method.resultType, typeParameters, lists :+ ParameterListShape(parameters, keyword))
        case result =>
          val sort = if symbol.is(Mutable) then "var" else if symbol.is(Method) then "def" else "val"
          MemberShape(
            symbol.name.toString,
            sort,
            isPublic(symbol),
            symbol.is(Deferred),
            symbol.is(Final),
            symbol.is(Lazy),
            pointOf(symbol),
            typeParameters,
            lists,
            term(result)
          )
      from(if symbol.isConstructor then symbol.info else cls.thisType.memberInfo(symbol), Nil, Nil)
    def isListed(symbol: Symbol) = symbol.isTerm && !symbol.isConstructor && !symbol.isSetter && !symbol.isOneOf(
      Private | Synthetic | Module
    ) && !symbol.name.toString.contains('$')
    val declared = cls.baseClasses
      .filterNot(isInScalaOrJavaLibrary)
      .flatMap(_.info.decls.toList)
      .filter(each => isListed(each) && each.matchingMember(cls.thisType) == each)
    // A later phase writes these for a case class.
    def isSupplied(symbol: Symbol) =
      cls.baseClasses.exists(_.is(Case)) && (defn.ProductClass.derivesFrom(symbol.owner) || symbol.owner == defn.EnumClass)
    val inherited = cls.thisType.abstractTermMembers.toList
      .map(_.symbol)
      .filter(each => isListed(each) && isInScalaOrJavaLibrary(each.owner) && !isSupplied(each))
      .sortBy(_.name.toString)
    ClassShape(
      mention(cls.appliedRef),
      isObject = cls.is(ModuleClass),
      isTrait = cls.is(Trait),
      isAbstract = cls.isOneOf(AbstractOrTrait),
      isExtensible = !cls.isOneOf(Final | ModuleClass | Enum) && (!cls.is(Sealed) || pointOf(cls).isDefined),
      isStandard = isInScalaOrJavaLibrary(cls),
      pointOf(cls),
      cls.typeParams.map(each => typeParameter(plainName(each), each.info.bounds)),
      cls.info.decls.toList.filter(each => each.isConstructor && isPublic(each)).map(member),
      cls.baseClasses.drop(1).map(each => mention(cls.appliedRef.baseType(each))),
      (declared ++ inherited).map(member),
      enumValues = if cls.is(Enum) then cls.children.filter(_.isTerm).map(plainName) else Nil
    )

  private def classOf(tpe: Type): Symbol = tpe.dealias.typeConstructor.widen match
    case lambda: HKTypeLambda => lambda.resultType.classSymbol
    case other                => other.classSymbol
