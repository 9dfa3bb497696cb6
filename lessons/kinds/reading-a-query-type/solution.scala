import slick.jdbc.H2Profile.api._

def firstOf[E, U, C[_]](query: Query[E, U, C], count: Int): DBIO[C[U]] =
  query.take(count).result

def onlyWhere[E, U, C[_]](query: Query[E, U, C])(test: E => Rep[Boolean]): Query[E, U, C] =
  query.filter(test)
