import scala.language.existentials

type Studio = List[(Plug[T], Socket[T]) forSome { type T }]

type Splitter = (Plug[T], List[Socket[T]]) forSome { type T }
