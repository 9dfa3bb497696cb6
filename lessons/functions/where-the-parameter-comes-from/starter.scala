type Rule = String => Boolean

val hasNoSpace: Rule = !password.contains(" ")

val atLeast = size => password => password.length >= size

val differsFrom: String => Rule = old => old != old
