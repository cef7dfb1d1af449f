package carpus.hal.recordings.matlab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads the variables of a file that MATLAB saved with {@code -v6} or {@code -v7}. */
final class Version5 {
  private Version5() {}

  static List<Variable> read(Path file) throws IOException {
    List<Variable> variables = new ArrayList<>();
    try (Source source = Sources.openStreamingFile(file.toFile())) {
      Mat5.newReader(source)
          .setBufferAllocator(new Spool())
          .disableSubsystemProcessing()
          .readMat()
          .getEntries()
          .forEach(entry -> collect(entry.getName(), entry.getValue(), variables));
    }
    return variables;
  }

  private static void collect(String name, Array array, List<Variable> variables) {
    if (array instanceof Matrix matrix
        && !(array instanceof Sparse)
        && !matrix.isComplex()
        && matrix.getNumElements() > 0) {
      variables.add(new Variable(name, matrix.getDimensions(), matrix::getDouble));
    } else if (array instanceof Struct struct && struct.getNumElements() == 1) {
      struct.getFieldNames().forEach(field -> collect(field, struct.get(field), variables));
    }
  }
}
