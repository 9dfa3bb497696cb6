val fromText = Clock.seconds.andThen(Clock.label)

val fromPair = Clock.seconds.tupled.andThen(Clock.label)
