println(Letter(6).isOver(20))
