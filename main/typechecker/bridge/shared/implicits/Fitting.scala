package tutor

import tutor.NearMissProblem._
import tutor.code.{Access, Member, Sort}
import tutor.problems.Describer
import tutor.variance.Shape

private sealed trait Fit
private object Fit {
  case object Exact extends Fit

  /** `other` is the `otherType` of the near miss. */
  final case class Off(problem: NearMissProblem, other: Option[String] = None) extends Fit
}

/** Tells whether a definition's type is what a search wants, or differs from it in a small way that the learner should hear of. */
private final class Fitting[S, T](compiler: Declarations[S, T], describe: Describer[T], scope: SearchScope[S, T]) {
  import describe.{argumentsOf, typed}
  import scope.wanted
  import typed.types

  def of(entry: Declared[S]): Option[Fit] = {
    val traits = compiler.traitsOf(entry.symbol)
    lazy val loose = compiler.headingOf(entry, isLoose = true)
    scope.view match {
      case Some(view) if traits.form == ImplicitForm.Extension =>
        if (view.member.contains(traits.name)) asExtension(entry, loose, view) else None
      case _ if traits.form == ImplicitForm.Extension || loose.isOpen => None
      case Some(view @ View(_, Some(member), _))                      => forMember(entry, traits, loose, view, member)
      case Some(view)                                                 => if (traits.isImplicit) asConversion(entry, loose, view) else None
      case None => if (traits.form == ImplicitForm.Class) None else asValue(entry, traits, loose)
    }
  }

  private def asValue(entry: Declared[S], traits: SymbolTraits, loose: Heading[T]): Option[Fit] =
    if (!types.conforms(loose.result, wanted)) if (loose.explicit.isEmpty) forRelative(entry, loose.result) else None
    else if (loose.explicit.nonEmpty) Some(Fit.Off(ExplicitParameters)).filter(_ => entry.isOwn && argumentsOf(wanted).nonEmpty)
    else if (
      !traits.isImplicit && (isVague || isForAnyType(loose.result) || needsItsOwnResult(entry) || isFunction(wanted) && !isFunction(
        loose.result
      ))
    ) None
    else
      scope.trying(entry) { trial =>
        if (trial.fits(trial.heading.result, wanted)) ifUsable(entry, trial)
        else Some(Fit.Off(Bound)).filter(_ => entry.isOwn && loose.hasBounds)
      }

  /** Whether a part of the wanted type is still to be inferred. Many values then fit only by chance. */
  private def isVague: Boolean = {
    def hasUnsolved(tpe: T): Boolean = isUnsolved(tpe) || argumentsOf(tpe).exists(hasUnsolved)
    hasUnsolved(wanted)
  }

  /** Whether this is the result of a helper that gives an instance for any type. */
  private def isForAnyType(result: T): Boolean = argumentsOf(result).nonEmpty && argumentsOf(result).forall(isUnsolved)

  /** Whether it needs an instance of its own result type, like an `apply` that only summons one. */
  private def needsItsOwnResult(entry: Declared[S]): Boolean = {
    val declared = compiler.headingOf(entry, isLoose = false)
    declared.needs.exists(need => types.conforms(need, declared.result) || types.conforms(declared.result, need))
  }

  /**
   * An instance of the same type class, for a supertype, a subtype or a type argument. Nearly every instance is for a subtype of `Any` and
   * its like.
   */
  private def forRelative(entry: Declared[S], offered: T): Option[Fit] = argumentsOf(wanted) match {
    case List(wants) if isPlain(wants) =>
      types.baseType(offered, describe.expanded(wanted)).map(argumentsOf).flatMap {
        case List(has) if isPlain(has) =>
          if (types.conforms(wants, has)) Some(Fit.Off(WiderType, Some(nameOf(has))))
          else if (entry.isOwn && argumentsOf(wants).exists(part => isPlain(part) && types.areEquivalent(part, has)))
            Some(Fit.Off(TypeArgument, Some(nameOf(has))))
          else Some(Fit.Off(NarrowerType, Some(nameOf(has)))).filter(_ => entry.isOwn && types.conforms(has, wants) && !isWide(wants))
        case _ => None
      }
    case _ => None
  }

  private def asConversion(entry: Declared[S], loose: Heading[T], view: View[T]): Option[Fit] =
    sidesOf(loose).filter { case (from, to) => types.conforms(view.from, from) && types.conforms(to, wanted) }.flatMap { _ =>
      scope.trying(entry) { trial =>
        sidesOf(trial.heading)
          .filter { case (from, to) => trial.fits(view.from, from) && trial.fits(to, wanted) }
          .flatMap(_ => ifUsable(entry, trial))
      }
    }

  private def forMember(entry: Declared[S], traits: SymbolTraits, loose: Heading[T], view: View[T], name: String): Option[Fit] = sidesOf(
    loose
  ) match {
    case None =>
      // An object that only holds extension methods is there to be imported from, and is no instance of a type class.
      def holders = if (traits.isObject && !traits.isImplicit) typed.ancestorsOf(loose.result) else List(loose.result)
      Some(Fit.Exact).filter(_ =>
        loose.explicit.isEmpty && holders.flatMap(compiler.extendedBy(_, name)).exists(types.conforms(view.from, _))
      )
    case Some((receiver, result)) =>
      typed.membersOf(result, name).find(isAdded).flatMap { member =>
        val isMeant =
          if (!entry.isOwn) !hasMember(view) && !(traits.isStandard && isUnsolved(receiver) && loose.needs.nonEmpty && isBuiltIn(view.from))
          else
            traits.isImplicit || !member.isStandard && !hasMember(view) && (traits.form == ImplicitForm.Class || !isUnsolved(
              receiver
            )) && !isUsed(traits.name) && !isTrait(result)
        if (isMeant) onReceiver(entry, loose, view, blamesReceiver = !member.isStandard) else None
      }
  }

  private def asExtension(entry: Declared[S], loose: Heading[T], view: View[T]): Option[Fit] =
    compiler.instanceFor(entry.symbol, view.from) match {
      case Some(instance) =>
        Some(Fit.Off(NoInstance, Some(describe.text(instance)))).filter(_ =>
          !hasMember(view) && !scope.trying(entry)(_.canBeFound(instance))
        )
      case None => onReceiver(entry, loose, view, blamesReceiver = true)
    }

  private def onReceiver(entry: Declared[S], loose: Heading[T], view: View[T], blamesReceiver: Boolean): Option[Fit] = scope.trying(entry) {
    trial =>
      def declared = compiler.headingOf(entry, isLoose = false)
      def isCalledAsItStands = compiler.traitsOf(entry.symbol).form == ImplicitForm.Extension && loose.explicit.size == 1
      if (receiverOf(trial.heading).exists(trial.fits(view.from, _))) {
        if (
          isCalledAsItStands && scope.isNamed(entry.symbol) && view.expected
            .exists(expected => !trial.fits(trial.heading.result, expected) && !describe.isUnit(expected))
        )
          Some(Fit.Off(OtherResult, Some(describe.text(declared.result))))
        else ifUsable(entry, trial)
      } else if (!entry.isOwn || !blamesReceiver || hasMember(view)) None
      else if (loose.hasBounds && receiverOf(loose).exists(types.conforms(view.from, _))) Some(Fit.Off(Bound))
      else Some(Fit.Off(OtherReceiver, receiverOf(declared).map(describe.text)))
  }

  /** An import from a library is suggested only if all of its implicit parameters can be found. */
  private def ifUsable(entry: Declared[S], trial: Trial[T]): Option[Fit] =
    Some(Fit.Exact).filter(_ => entry.isOwn || trial.heading.needs.forall(trial.canBeFound))

  private def sidesOf(heading: Heading[T]): Option[(T, T)] = heading.explicit match {
    case List(List(receiver)) => Some((receiver, heading.result))
    case Nil                  => compiler.conversionIn(heading.result)
    case _                    => None
  }

  private def receiverOf(heading: Heading[T]): Option[T] =
    heading.explicit.headOption.flatMap(_.headOption).orElse(sidesOf(heading).map(_._1))

  private def hasMember(view: View[T]): Boolean = view.member.exists(typed.membersOf(view.from, _).nonEmpty)
  private def isAdded(member: Member[T]): Boolean = !member.isType && member.access == Access.Public && !Fitting.roots(member.owner)

  /** A conversion gives a wrapper class. An unmarked method that gives a trait is an ordinary method. */
  private def isTrait(tpe: T): Boolean = typed.definitionOfType(describe.expanded(tpe)).exists(_.sort == Sort.Trait)

  /** A class or a method that the code calls by name was not meant as a conversion. */
  private def isUsed(name: String): Boolean = typed.allCode.exists(code => code.name == name && !code.isDefinition)

  /** The library's generic operators are not suggested for its own types, such as `Option`, where they were hardly meant. */
  private def isBuiltIn(tpe: T): Boolean = describe.named(tpe).exists(named => named.isStandard && !named.isTuple)

  private def isFunction(tpe: T): Boolean = describe.named(tpe).exists(_.isFunction)
  private def isWide(tpe: T): Boolean = describe.named(tpe).forall(named => named.isStandard && Fitting.roots(named.name))

  /** Whether the type is fully known and is not a type constructor. */
  private def isPlain(tpe: T): Boolean = !isUnsolved(tpe) && !types.isWildcard(tpe) && !types
    .isNothing(tpe) && describe.named(tpe).forall(named => named.parameters.size == named.arguments.size)

  private def nameOf(tpe: T): String = describe.named(tpe).filter(_.arguments.exists(isUnsolved)).fold(describe.text(tpe))(_.name)

  private def isUnsolved(tpe: T): Boolean = types.shapeOf(tpe) match {
    case Shape.Unsolved(_, _) => true
    case _                    => false
  }
}

private object Fitting {
  val roots: Set[String] = Set("Any", "AnyVal", "AnyRef", "Object", "Matchable", "Product", "Serializable")
}
