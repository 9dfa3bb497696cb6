object Game {
  def total(words: List[String], score: (String, Int) => Int): Int =
    words.zipWithIndex.map { case (word, turn) => score(word, turn) }.sum

  def total(words: List[String], score: String => Int): Int =
    total(words, (word: String, _: Int) => score(word))
}

println(Game.total(List("ox", "zebra"), (word: String, turn: Int) => word.length * (turn + 1)))
println(Game.total(List("ox", "zebra"), (word: String) => word.length))
