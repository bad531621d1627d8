package dev.wearpath.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class MomentsTest {
    /** So large that a sum of squares would lose every digit of the variance. */
    private static final double OFFSET = 1e9;

    @Property(seed = "2", tries = 200)
    void mergedPartsEqualTwoPassesOverTheWhole(
            @ForAll @Size(min = 2, max = 40) List<@DoubleRange(min = -10, max = 10) Double> numbers,
            @ForAll @IntRange(max = 40) int cut) {
        double[] values = numbers.stream().mapToDouble(x -> x).toArray();
        Moments first = new Moments();
        Moments second = new Moments();
        for (int i = 0; i < values.length; i++) {
            (i < cut ? first : second).add(OFFSET + values[i]);
        }

        first.merge(second);

        double mean = Arrays.stream(values).sum() / values.length;
        double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
        assertThat(first.count()).isEqualTo(values.length);
        assertThat(first.mean() - OFFSET).isCloseTo(mean, within(1e-5));
        assertThat(first.sd()).isCloseTo(Math.sqrt(squares / (values.length - 1)), within(1e-5));
    }
}
