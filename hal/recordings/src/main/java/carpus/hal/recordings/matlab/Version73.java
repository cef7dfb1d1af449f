package carpus.hal.recordings.matlab;

import carpus.hal.Checks;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.util.MultidimensionalCounter;

/** Reads the variables of a file that MATLAB saved with {@code -v7.3}, which is HDF5. */
final class Version73 {
  private static final int LARGEST_CHUNK_MEGABYTES = 32;

  private final Spool spool = new Spool();
  private final List<Variable> variables = new ArrayList<>();

  private Version73() {}

  static List<Variable> read(Path file) {
    var reader = new Version73();
    try (var hdf = new HdfFile(file)) {
      reader.collect(hdf);
    }
    return reader.variables;
  }

  /** Cells live in a group whose name starts with #. A link could lead to another file. */
  private void collect(Group group) {
    for (Node node : group) {
      if (node.isLink() || node.getName().startsWith("#")) {
        continue;
      }
      if (node instanceof Group inner) {
        collect(inner);
      } else if (node instanceof Dataset dataset && holdsNumbers(dataset)) {
        int[] sizes = dataset.getDimensions().clone();
        ArrayUtils.reverse(sizes);
        variables.add(new Variable(dataset.getName(), sizes, values(dataset)));
      }
    }
  }

  private static boolean holdsNumbers(Dataset dataset) {
    Attribute kind = dataset.getAttribute("MATLAB_class");
    return dataset.getDataType() instanceof OrderedDataType
        && dataset.getDimensions().length >= 2
        && dataset.getSize() > 0
        && (kind == null
            || String.valueOf(kind.getData()).matches("double|single|u?int(8|16|32)|logical"));
  }

  private IntToDoubleFunction values(Dataset dataset) {
    ByteBuffer bytes = spool.allocate(dataset.getSizeInBytes());
    if (dataset instanceof ChunkedDataset chunked) {
      unpack(chunked, bytes);
    } else {
      bytes.put(((DatasetBase) dataset).getDataBuffer());
    }
    bytes.order(((OrderedDataType) dataset.getDataType()).getByteOrder());
    int size = dataset.getDataType().getSize();
    if (!(dataset.getDataType() instanceof FixedPoint whole)) {
      return size == Double.BYTES
          ? index -> bytes.getDouble(8 * index)
          : index -> bytes.getFloat(4 * index);
    }
    long mask = whole.isSigned() ? -1 : (1L << (8 * size)) - 1;
    return index ->
        (double)
            (mask
                & (size == 1
                    ? bytes.get(index)
                    : size == 2 ? bytes.getShort(2 * index) : bytes.getInt(4 * index)));
  }

  /** A chunk at a time, and within it one run along the last dimension at a time. */
  private static void unpack(ChunkedDataset dataset, ByteBuffer into) {
    int[] sizes = dataset.getDimensions();
    int[] chunk = dataset.getChunkDimensions();
    int last = sizes.length - 1;
    int size = dataset.getDataType().getSize();
    Checks.require(
        Arrays.stream(chunk).asDoubleStream().reduce(size, (one, other) -> one * other)
            <= LARGEST_CHUNK_MEGABYTES << 20,
        "has chunks of more than "
            + LARGEST_CHUNK_MEGABYTES
            + " MB, which is the limit. Save it again from MATLAB.");
    var chunks =
        new MultidimensionalCounter(
            IntStream.rangeClosed(0, last)
                .map(axis -> (sizes[axis] + chunk[axis] - 1) / chunk[axis])
                .toArray());
    var runs = new MultidimensionalCounter(Arrays.copyOf(chunk, last));
    for (int number = 0; number < chunks.getSize(); number++) {
      int[] corner = chunks.getCounts(number);
      Arrays.setAll(corner, axis -> corner[axis] * chunk[axis]);
      byte[] bytes = dataset.getDecompressedChunk(corner);
      for (int run = 0; run < runs.getSize(); run++) {
        int[] within = runs.getCounts(run);
        int place = 0;
        boolean inside = true;
        for (int axis = 0; axis < last; axis++) {
          inside &= corner[axis] + within[axis] < sizes[axis];
          place = (place + corner[axis] + within[axis]) * sizes[axis + 1];
        }
        if (inside) {
          into.put(
              (place + corner[last]) * size,
              bytes,
              run * chunk[last] * size,
              Math.min(chunk[last], sizes[last] - corner[last]) * size);
        }
      }
    }
  }
}
