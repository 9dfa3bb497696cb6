package tutor
package variance

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*

def nameExtent(symbol: Symbol)(using Context): Extent =
  val start = if symbol.span.exists then symbol.span.point else 0
  Extent(start, start + plainName(symbol).length)

/** Lists the signatures whose positions scalac checks. */
final class ParameterUses(types: Scala3Types)(using Context):
  private val positions = Positions(types, job.report.subject.text)

  def of(definition: TypeDef): List[ParameterUse] =
    val owner = definition.symbol
    def describe(parameters: List[Symbol], signatures: => List[Signature[Type]]) =
      lazy val all = signatures
      parameters.map: each =>
        val parameter = TypeParameter(each.name.toString, each.paramVarianceSign)
        positions.describe(plainName(owner), each, parameter, nameExtent(each), isInherited = each.is(Synthetic), all)
    definition.rhs match
      case template: Template => describe(owner.typeParams, ofClass(owner, template, isPrivate = false))
      case LambdaTypeTree(parameters, body) if !owner.is(Param) && !body.isInstanceOf[TypeBoundsTree] =>
        val whole = Signature(Link("definition", 1, plainName(owner)), body.tpe, extentOf(definition.span), written(body), false)
        describe(parameters.map(_.symbol).filter(_.isOneOf(VarianceFlags)), List(whole))
      case _ => Nil

  private def written(tree: Tree): Option[Extent] =
    Option.when(isWritten(tree) && !tree.isInstanceOf[InferredTypeTree])(extentOf(tree.span))

  private def ofClass(cls: Symbol, template: Template, isPrivate: Boolean): List[Signature[Type]] =
    val parents = template.parents.map: parent =>
      val spelt =
        parent.filterSubTrees(_.isInstanceOf[AppliedTypeTree]).filter(isWritten).maxByOption(each => each.span.end - each.span.start)
      Signature(Link("parent", 1, plainName(cls)), parent.tpe, nameExtent(cls), spelt.flatMap(written), isPrivate)
    parents ++ template.body.flatMap:
      case member: MemberDef if member.symbol.exists => ofMember(member, isPrivate || member.symbol.isAllOf(PrivateLocal))
      case _                                         => Nil

  private def ofMember(member: MemberDef, isPrivate: Boolean): List[Signature[Type]] =
    val symbol = member.symbol
    def own(kind: String, sign: Int, tpe: Type, tree: Tree) =
      List(Signature(Link(kind, sign, plainName(symbol)), tpe, nameExtent(symbol), written(tree), isPrivate))
    member match
      case _ if symbol.is(TypeParam) || symbol.isSetter || symbol.is(ModuleVal) => Nil
      case _ if symbol.isAllOf(LocalParamAccessor) && !symbol.is(Mutable)       => Nil
      case TypeDef(_, template: Template)                                       =>
        // A constructor is exempt for its own class's parameters alone.
        ofParameters(template.constr, plainName(symbol), isPrivate) ++ ofClass(symbol, template, isPrivate)
      case _ if symbol.is(Synthetic) || symbol.isConstructor || symbol.name.toString.contains("$default$") => Nil
      case TypeDef(_, rhs)                                                                                 =>
        symbol.info match
          case alias: AliasingBounds => own("alias", 0, types.bodyOf(alias.alias), rhs)
          case bounds                => own("abstract-type", 1, bounds, rhs)
      case value: ValDef =>
        val isSetByOthers = symbol.is(Mutable) && (isPrivate || !symbol.is(Private) || symbol.hasAnnotation(defn.AssignedNonLocallyAnnot))
        if isSetByOthers then own("variable", 0, symbol.info, value.tpt) else own("value", 1, symbol.info, value.tpt)
      case method: DefDef => ofParameters(method, plainName(symbol), isPrivate) ++ own("result", 1, method.tpt.tpe, method.tpt)
      case _              => Nil

  private def ofParameters(method: DefDef, owner: String, isPrivate: Boolean): List[Signature[Type]] =
    def signature(kind: String, parameter: Symbol, tree: Tree) =
      val name = if parameter.name.toString.contains('$') then "" else parameter.name.toString
      Signature(Link(kind, -1, name, owner), parameter.info, nameExtent(parameter), written(tree), isPrivate)
    method.paramss
      .flatten[Tree]
      .collect:
        case parameter: ValDef  => signature("parameter", parameter.symbol, parameter.tpt)
        case parameter: TypeDef => signature("type-parameter", parameter.symbol, parameter.rhs)
