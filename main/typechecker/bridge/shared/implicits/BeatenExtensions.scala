package tutor

import tutor.code.{Access, Code, Form, Role}
import tutor.problems.Describer

/**
 * Finds the calls that one of the learner's extensions would fit, but that go to the receiver's own member. The compiler makes no search
 * there.
 */
final class BeatenExtensions[S, T](known: KnownDeclarations[S, T], describe: Describer[T], errors: List[Reported]) {
  import describe.typed
  import known.compiler
  import typed.types

  /** A method that `entry` adds to `receiver`. `parameters` is its first list. */
  private final class Addition(val entry: Declared[S], val name: String, val receiver: T, val parameters: List[T], val result: T)

  /** `searched` are the places where an extension or a conversion was used after all. */
  def sites(searched: List[SiteFact]): List[SiteFact] = {
    // Extensions for all types, such as the syntax of a type class, are left out. They are expected to share names with some members.
    val additions = known.own.flatMap(additionsOf).filter(each => describe.isKnown(each.receiver)).groupBy(_.name)
    if (additions.isEmpty) Nil
    else
      for {
        selection <- typed.allCode if selection.form == Form.Select && additions.contains(selection.name) && !typed.hasFailed(selection)
        value <- selection.part(Role.Receiver).toList if !searched.exists(site => site.kind == SiteKind.Member && site.span == value.span)
        receiver <- typed.typeOf(value).toList if typed.membersOf(receiver, selection.name).exists(_.access == Access.Public)
        addition <- additions(selection.name).find(wouldFit(_, receiver, selection)).toList
      } yield {
        val miss = compiler.describe(addition.entry, NearMissProblem.Beaten).copy(otherType = Some(describe.text(addition.result)))
        val goal = GoalFact(
          "",
          from = Some(describe.text(receiver)),
          member = Some(selection.name),
          hasMember = true,
          outcome = GoalOutcome.OwnMember,
          nearMisses = List(miss)
        )
        SiteFact(SiteKind.Member, value.span, None, Nil, using = false, List(goal), errorFrom(selection.wholeCall, addition).map(_.key))
      }
  }

  private def additionsOf(entry: Declared[S]): List[Addition] = {
    val traits = compiler.traitsOf(entry.symbol)
    def heading = compiler.headingOf(entry, isLoose = true)
    if (traits.form == ImplicitForm.Extension && !traits.name.endsWith(":")) heading.explicit match {
      case List(receiver) :: rest => List(new Addition(entry, traits.name, receiver, rest.headOption.getOrElse(Nil), heading.result))
      case _                      => Nil
    }
    else if (traits.form == ImplicitForm.Class && traits.isImplicit) {
      val wrapper = heading
      for {
        receiver <- wrapper.explicit.flatten.take(1)
        name <- typed.memberNames(wrapper.result, isType = false)
        member <- typed.membersOf(wrapper.result, name) if member.owner == traits.name && member.access == Access.Public
        parameters = member.signature.lists.find(!_.isImplicit).toList.flatMap(_.parameters.map(_.loose))
      } yield new Addition(entry, name, receiver, parameters, member.signature.result)
    } else Nil
  }

  /** An extension that calls the member of its own name does so on purpose. */
  private def wouldFit(addition: Addition, receiver: T, selection: Code): Boolean = {
    val arguments = selection.wholeCall.argumentLists.headOption.getOrElse(Nil)
    types.conforms(receiver, addition.receiver) && !selection.ancestors.exists(outer =>
      outer.form == Form.Method && outer.name == addition.name
    ) &&
    arguments.corresponds(addition.parameters)((argument, parameter) => typed.typeOf(argument).exists(types.conforms(_, parameter)))
  }

  /** Finds the type mismatch that would not have happened if the extension had been called. */
  private def errorFrom(call: Code, addition: Addition): Option[Reported] = errors.find { error =>
    error.span == call.span && describe.isKnown(addition.result) &&
    typed
      .expectedAt(call)
      .exists(expected => types.conforms(addition.result, expected) && typed.typeOf(call).exists(!types.conforms(_, expected)))
  }
}
