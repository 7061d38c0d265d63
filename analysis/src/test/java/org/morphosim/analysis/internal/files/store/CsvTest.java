package org.morphosim.analysis.internal.files.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void numbersAreShortAndTextIsQuotedAndInert() throws IOException {
    Object[] cells = {
      Double.NaN, -0.0, 3.0, 1e15, 2e23, Double.NEGATIVE_INFINITY, -4, "", "µ, m", "=1"
    };
    String row = ",0,3,1.0E15,2.0E23,-Infinity,-4,,\"µ, m\",'=1\n";
    assertThat(rows(csv -> csv.row(cells))).isEqualTo(row);
    assertThat(rows(csv -> csv.add(new Csv.Cells(cells)).endRow())).isEqualTo(row);
  }

  @Test
  void rowsOfAnyLengthArriveWhole() throws IOException {
    Random random = new Random(1);
    StringBuilder expected = new StringBuilder();
    String written =
        rows(
            csv -> {
              for (int row = 0; row < 20_000; row++) {
                String text = "a".repeat(random.nextInt(row % 100 == 0 ? 20_000 : 20));
                double number = Double.longBitsToDouble(random.nextLong());
                csv.add(new Csv.Cells(text)).add(number).endRow();
                expected.append(text).append(',').append(Csv.format(number)).append('\n');
              }
            });
    assertThat(written).isEqualTo(expected.toString());
  }

  private static String rows(Consumer<Csv> body) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Csv csv = new Csv(out);
    body.accept(csv);
    csv.flush();
    return out.toString(StandardCharsets.UTF_8);
  }
}
