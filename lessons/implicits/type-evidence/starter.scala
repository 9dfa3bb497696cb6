class Poll[A](val answers: List[A]) {
  def size: Int = answers.size

  def yesVotes: Int = answers.count(answer => answer)

  def skipBlanks[B]: Poll[B] = new Poll(answers.flatMap(answer => answer.toList))
}
