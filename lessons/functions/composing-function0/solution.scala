def announcer(roll: () => Int, bonus: Int => Int, say: Int => String): () => String =
  () => bonus.andThen(say)(roll())

def twoDice(roll: () => Int, combine: (Int, Int) => Int): () => Int =
  () => combine(roll(), roll())
