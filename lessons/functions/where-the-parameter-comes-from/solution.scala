type Rule = String => Boolean

val hasNoSpace: Rule = password => !password.contains(" ")

val atLeast: Int => Rule = size => password => password.length >= size

val differsFrom: String => Rule = old => password => password != old
