package carpus.controller.training;

import org.ejml.simple.SimpleMatrix;

/**
 * The sums of products of a table's columns. This is most of the work of training, and EJML's own
 * takes five times as long, since the compiler cannot vectorise its loops.
 */
final class Gram {
  private Gram() {}

  static SimpleMatrix of(double[][] rows) {
    int size = rows[0].length;
    double[][] sums = new double[size][size];
    double[] zeros = new double[size];
    for (int row = 0; row < rows.length; row += 4) {
      double[] a = rows[row];
      double[] b = row + 1 < rows.length ? rows[row + 1] : zeros;
      double[] c = row + 2 < rows.length ? rows[row + 2] : zeros;
      double[] d = row + 3 < rows.length ? rows[row + 3] : zeros;
      for (int i = 0; i < size; i++) {
        add(sums[i], i, a, b, c, d);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        sums[j][i] = sums[i][j];
      }
    }
    return new SimpleMatrix(sums);
  }

  private static void add(double[] sums, int i, double[] a, double[] b, double[] c, double[] d) {
    double ai = a[i];
    double bi = b[i];
    double ci = c[i];
    double di = d[i];
    for (int j = 0; j <= i; j++) {
      sums[j] += (ai * a[j] + bi * b[j]) + (ci * c[j] + di * d[j]);
    }
  }
}
