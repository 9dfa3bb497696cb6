given coal: Weight[Coal] = coal => coal.tonnes

given wagon: [A] => (load: Weight[A], rest: => Weight[Option[Wagon[A]]]) => Weight[Wagon[A]] =
  wagon => 10 + load.tonnes(wagon.load) + rest.tonnes(wagon.next)

println(weigh(Wagon(Coal(30), Some(Wagon(Coal(5), None)))))
