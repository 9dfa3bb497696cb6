package tutor

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.typer.Applications.*
import dotty.tools.dotc.util.NoSourcePosition

/** Reads an extractor's signature as the pattern matcher does. */
object Extractions:
  def isKnown(tpe: Type)(using Context): Boolean = tpe.exists && !tpe.isErroneous

  def isOfCaseClass(method: Symbol)(using Context): Boolean = method.is(Synthetic) && method.owner.linkedClass.is(Case)

  def areUnrelated(one: Type, other: Type)(using Context): Boolean =
    val (a, b) = (one.dealias.typeSymbol, other.dealias.typeSymbol)
    a.isClass && b.isClass && !a.derivesFrom(b) && !b.derivesFrom(a) && (a.is(Final) || b.is(Final) || !a.is(Trait) && !b.is(Trait))

  def classesOf(tested: Type)(using Context): List[String] = tested.stripTypeVar.dealias match
    case named: (TypeRef | AppliedType) if named.typeSymbol.isClass && named.typeSymbol != defn.ArrayClass =>
      named.baseClasses.map(_.fullName.toString)
    case _ => Nil

  /** Gives nothing for a local class, whose test is incomplete for another reason. */
  def erasedIn(tested: Type)(using Context): Option[ErasedPart] =
    val symbol = tested.dealias.typeSymbol
    if symbol.isAbstractOrParamType then Some(ErasedPart("whole", symbol.name.toString))
    else
      Option.when(symbol.isClass && symbol != defn.ArrayClass && !symbol.owner.isTerm && tested.dealias.argInfos.nonEmpty)(
        ErasedPart("arguments", symbol.name.toString)
      )

  /** For a tuple pattern that the compiler replaced by selections. */
  def ofTuple(input: Type)(using Context): Option[Extraction[Type]] =
    Some(tupleComponentTypes(input)).filter(_.nonEmpty).map(Extraction(false, input, None, "case-class", _))

  /** `count`: how many sub-patterns were written. */
  def of(pattern: UnApply, count: Int)(using Context): Option[Extraction[Type]] = pattern.fun.typeOpt.widen match
    case signature: MethodType if signature.paramInfos.sizeIs == 1 && isKnown(signature) =>
      val method = pattern.fun.symbol
      val result = signature.finalResultType
      val blank = Extraction[Type](method.name == nme.unapplySeq, signature.paramInfos.head, Some(result), "invalid", Nil)
      if !isOfCaseClass(method) then Some(ofResult(blank, result, count))
      else
        val fields = method.owner.linkedClass.primaryConstructor.paramSymss.find(_.forall(_.isTerm)).getOrElse(Nil)
        val declared = ofResult(blank, result, fields.size)
        // `Some(a, b)` is read as `Some((a, b))`.
        val tupled = declared.offers.map(tupleComponentTypes).find(_.sizeIs == count && count > 1 && fields.sizeIs == 1)
        Some(
          declared.copy(
            result = None,
            convention = "case-class",
            offers = tupled.getOrElse(declared.offers),
            fields = Some(fields.map(_.name.toString))
          )
        )
    case _ => None

  private def ofResult(blank: Extraction[Type], result: Type, count: Int)(using Context): Extraction[Type] =
    val isOption = result.derivesFrom(defn.OptionClass)
    val hasGet = isGetMatch(result)
    val byGet = if isOption then "option" else "name-based"
    def content = extractorMemberType(result, nme.get, NoSourcePosition)
    def sequence(tpe: Type, convention: String): Option[Extraction[Type]] =
      val values = if unapplySeqTypeElemTp(tpe).exists then List(tpe) else selectorsOf(tpe)
      values.lastOption
        .map(unapplySeqTypeElemTp)
        .filter(_.exists)
        .map: element =>
          blank.copy(convention = convention, offers = values.init, repeated = Some(element))

    if blank.isSequence then
      val direct = if isOption then None else sequence(result, "sequence")
      direct.orElse(if hasGet then sequence(content, byGet) else None).getOrElse(blank)
    else if result.derivesFrom(defn.BooleanClass) then blank.copy(convention = "boolean")
    else
      val selectors = if !isOption && defn.isProductSubType(result.stripNamedTuple) then selectorsOf(result) else Nil
      if selectors.nonEmpty && (selectors.sizeIs == count || !hasGet) then blank.copy(convention = "product", offers = selectors)
      else if !hasGet then blank
      else
        val inner = selectorsOf(content)
        blank.copy(convention = byGet, offers = if count != 1 && inner.sizeIs > 1 then inner else List(content))

  private def selectorsOf(tpe: Type)(using Context): List[Type] =
    val components = tupleComponentTypes(tpe)
    if components.nonEmpty then components else productSelectorTypes(tpe, NoSourcePosition)
