val parse: String => Int = Clock.seconds
val fromText = parse.andThen(Clock.label)

val add: (Int, Int) => Int = Clock.seconds
val fromPair = add.tupled.andThen(Clock.label)
