package org.limitset.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;

class CholeskyTest {

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 30})
  void agreesWithOjAlgo(int size) {
    double[] places = new Seed(size).generator().doubles(size).toArray();
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      double place = places[i];
      Arrays.setAll(matrix[i], j -> Math.exp(-9 * Math.abs(place - places[j])));
    }
    MatrixR064 expected = MatrixR064.FACTORY.copy(RawStore.wrap(matrix));
    double[][] inverse = expected.invert().toRawCopy2D();
    Cholesky factor = Cholesky.of(matrix).orElseThrow();

    assertThat(factor.logDeterminant())
        .isCloseTo(Math.log(expected.getDeterminant()), within(1e-9));
    for (int i = 0; i < size; i++) {
      assertThat(factor.inverse()[i]).containsExactly(inverse[i], within(1e-8));
    }
  }

  @Test
  void refusesWhatIsNotPositiveDefinite() {
    assertThat(Cholesky.of(new double[][] {{1, 1}, {1, 1}})).isEmpty();
    assertThat(Cholesky.of(new double[][] {{1, Double.NaN}, {Double.NaN, 1}})).isEmpty();
  }
}
