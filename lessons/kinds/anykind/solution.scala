def help[T <: AnyKind](using doc: Doc[T]): String = s"This is ${doc.text}."

given filled[P[_, _], K, V](using whole: Doc[P], key: Doc[K], value: Doc[V]): Doc[P[K, V]] =
  Doc(s"${whole.text} from ${key.text} to ${value.text}")

println(help[Int])
println(help[Map])
