package tutor

import scala.collection.mutable
import tutor.variance.{Link, ParameterUse, Positions, Signature}

trait VarianceSignatures { self: TutorGlobal =>

  def nameExtent(symbol: Symbol): Extent = {
    val name = plainName(symbol)
    val point = symbol.pos.pointOrElse(0)
    // A type parameter's point may be at its sign.
    val start = if (report.subject.text.startsWith(name, point + 1) && !report.subject.text.startsWith(name, point)) point + 1 else point
    Extent(start, start + name.length)
  }

  /** Lists the signatures whose positions scalac checks. It is made from the parsed tree, where written types still have their ranges. */
  final class ParameterUses(parsed: Tree) {
    private val writtenTypes = mutable.HashMap.empty[Int, Extent]
    private val writtenParents = mutable.HashMap.empty[Int, List[Extent]]

    parsed.foreach {
      case definition: ValOrDefDef if definition.pos.isDefined && definition.tpt.pos.isRange =>
        writtenTypes(definition.pos.point) = extentOf(definition.tpt.pos)
      case definition: TypeDef if definition.pos.isRange && definition.rhs.pos.isRange =>
        writtenTypes(definition.pos.point) = extentOf(definition.rhs.pos)
      case definition: ImplDef if definition.pos.isDefined =>
        writtenParents(definition.pos.point) =
          definition.impl.parents.map(treeInfo.dissectApplied(_).callee.pos).filter(_.isRange).map(extentOf)
      case _ => ()
    }

    private lazy val positions = new Positions[Type](Scala2Types, report.subject.text)

    def of(owner: Symbol): List[ParameterUse] = if (owner.typeParams.isEmpty) Nil
    else {
      val (parameters, signatures) =
        if (owner.isClass) (owner.typeParams, ofClass(owner, isNested = false, isPrivate = false))
        else
          (
            owner.typeParams.filterNot(_.variance.isInvariant),
            List(signature(Link("definition", 1, owner.decodedName), owner, owner.info.resultType, false))
          )
      for (each <- parameters)
        yield positions.describe(owner.decodedName, each, typeParameterOf(each), nameExtent(each), isInherited = false, signatures)
    }

    private def signature(link: Link, symbol: Symbol, tpe: Type, isPrivate: Boolean): Signature[Type] =
      Signature(link, tpe, nameExtent(symbol), writtenTypes.get(symbol.pos.pointOrElse(-1)), isPrivate)

    private def ofClass(cls: Symbol, isNested: Boolean, isPrivate: Boolean): List[Signature[Type]] = {
      val name = cls.decodedName
      val bounds = cls.typeParams.map { each =>
        signature(
          if (isNested) Link("type-parameter", -1, each.decodedName, name) else Link("abstract-type", 1, each.decodedName),
          each,
          each.info,
          isPrivate
        )
      }
      val written = writtenParents.getOrElse(cls.pos.pointOrElse(-1), Nil)
      val parents = cls.info.parents.map { parent =>
        val place = written.find(at =>
          report.subject.text.slice(at.from, at.to).takeWhile(_ != '[').trim.endsWith(parent.typeSymbolDirect.decodedName)
        )
        Signature(Link("parent", 1, name), parent, nameExtent(cls), place, isPrivate)
      }
      bounds ++ parents ++ cls.info.decls.toList.flatMap(member => ofMember(member, isPrivate || member.isLocalToThis))
    }

    private def ofMember(member: Symbol, isPrivate: Boolean): List[Signature[Type]] = {
      val name = plainName(member)
      def own(kind: String, sign: Int, tpe: Type) = List(signature(Link(kind, sign, name), member, tpe, isPrivate))
      val isCoveredElsewhere =
        member.isSetter || !member.isMethod && member.isTerm && !member.isModule && member.getterIn(member.owner).exists
      val isConstructionOnly = member.isConstructor || member.isParamAccessor && member.isLocalToThis && !member.isVariable

      if (isCoveredElsewhere || isConstructionOnly || member.isSynthetic && member.name != nme.copy) Nil
      else if (member.isClass) ofClass(member, isNested = true, isPrivate)
      else if (member.isModule) ofClass(member.moduleClass, isNested = true, isPrivate)
      else if (member.isAliasType) own("alias", 0, member.info.resultType)
      else if (member.isType) own("abstract-type", 1, member.info)
      else if (member.isVariable || member.isGetter && member.setterIn(member.owner).exists) own("variable", 0, member.info)
      else if (member.isGetter || !member.isMethod) own("value", 1, member.info)
      else
        member.typeParams.map(each => signature(Link("type-parameter", -1, each.decodedName, name), each, each.info, isPrivate)) ++
          member.paramss.flatten.map(each =>
            signature(Link("parameter", -1, if (each.isSynthetic) "" else each.decodedName, name), each, each.info, isPrivate)
          ) ++
          (if (member.isSynthetic) Nil else own("result", 1, member.info.finalResultType))
    }
  }
}
