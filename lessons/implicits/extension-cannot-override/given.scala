final case class BankCard(number: String)

/** Puts the values between the pieces of text of an interpolated string. */
def weave(context: StringContext, values: Seq[Any]): String = context.s(values: _*)
