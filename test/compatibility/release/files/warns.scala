def first(o: Option[Int]) = o match { case Some(n) => n }
