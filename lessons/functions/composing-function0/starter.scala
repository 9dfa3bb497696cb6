def announcer(roll: () => Int, bonus: Int => Int, say: Int => String): () => String =
  roll.andThen(bonus).andThen(say)

def twoDice(roll: () => Int, combine: (Int, Int) => Int): () => Int =
  combine.compose(roll)
