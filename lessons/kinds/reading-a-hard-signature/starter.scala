import scala.reflect.ClassTag
import slick.jdbc.H2Profile.api._
import slick.lifted.MappedProjection

def lossless[Cols, Mine, Raw](
    columns: Cols,
    read: Raw => Mine,
    write: Mine => Raw
): MappedProjection[Mine] =
  columns.<>(read, write)
