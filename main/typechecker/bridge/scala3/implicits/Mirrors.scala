package tutor

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameKinds.ContextBoundParamName
import dotty.tools.dotc.core.StdNames.tpnme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*

/** Reads a `Mirror`, the compiler's description of a class's fields or cases, which `derives` needs. */
object Mirrors:

  /** The type that `wanted` describes, if it is a `Mirror`. */
  def mirrored(wanted: Type)(using Context): Option[Type] =
    Option
      .when(wanted.derivesFrom(defn.MirrorClass))(
        wanted.member(tpnme.MirroredType).info.hiBound.hkResult.orElse(wanted.member(tpnme.MirroredType).info.hiBound)
      )
      .filter(_.exists)

  /** Why the compiler could not build `wanted`. */
  def refusal(wanted: Type)(using Context): Option[NoMirror] =
    for
      subject <- mirrored(wanted) if subject.dealias.typeSymbol.isClass
      cls = subject.dealias.typeSymbol
      (reason, culprit) <-
        if cls.isGenericSum(NoPrefix) then Option.when(wanted.derivesFrom(defn.Mirror_ProductClass))((NoMirrorReason.NotAProduct, cls))
        else if cls.isGenericProduct then Option.when(wanted.derivesFrom(defn.Mirror_SumClass))((NoMirrorReason.NotASum, cls))
        else faultOf(cls)
    yield NoMirror(plainName(cls), reason, plainName(culprit), definitionSpan(culprit))

  private def faultOf(cls: Symbol)(using Context): Option[(NoMirrorReason, Symbol)] =
    def because(reason: NoMirrorReason) = Some((reason, cls))
    val lists = cls.primaryConstructor.paramSymss.filterNot(_.exists(_.isType))
    if cls.is(Module) || cls.isGenericProduct then None
    else if cls.isOneOf(AbstractOrTrait) then
      if !cls.is(Sealed) then because(NoMirrorReason.NotSealed)
      else if cls.children.isEmpty then because(NoMirrorReason.NoSubclasses)
      else cls.children.filter(child => child.isClass && child != cls).flatMap(faultOf).headOption
    else if !cls.is(CaseClass) then because(NoMirrorReason.NotACaseClass)
    else if lists.sizeIs == 2 && lists.last.forall(_.name.is(ContextBoundParamName)) then because(NoMirrorReason.ContextBound)
    else if lists.sizeIs > 1 then because(NoMirrorReason.SeveralLists)
    else if cls.isDerivedValueClass then because(NoMirrorReason.ValueClass)
    else None

  /** The nearest field of that type: in `owner`, in one of its cases, or in a case class that they hold. */
  def fieldOf(owner: Type, fieldType: Type)(using Context): Option[DerivedField] =
    def search(level: List[Type], depth: Int): Option[DerivedField] =
      val classes = level.filter(_.classSymbol.exists).filterNot(each => isStandardLibrary(each.classSymbol))
      val fields = for holder <- classes; field <- holder.classSymbol.caseAccessors yield (field, holder.memberInfo(field).widenExpr)
      def below = fields.map(_._2) ++ classes.flatMap(_.classSymbol.children).filter(_.isClass).map(_.asClass.appliedRef)
      fields
        .collectFirst {
          case (field, tpe) if tpe =:= fieldType => DerivedField(plainName(field), plainName(field.owner), definitionSpan(field))
        }
        .orElse(if depth < 4 && classes.nonEmpty then search(below.distinct, depth + 1) else None)
    search(List(owner), 0)
