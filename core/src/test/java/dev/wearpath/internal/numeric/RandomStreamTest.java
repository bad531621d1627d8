package dev.wearpath.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.function.LongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    @Property(seed = "1", tries = 100)
    void aRestartedStreamEqualsANewOne(@ForAll long seed, @ForAll long before, @ForAll long index) {
        RandomStream used = RandomStream.of(seed, before);
        used.nextInt(); // leaves half a word in the generator's cache
        used.restart(index);
        RandomStream fresh = RandomStream.of(seed, index);

        assertThat(used.nextInt()).isEqualTo(fresh.nextInt());
        assertThat(used.normal()).isEqualTo(fresh.normal());
    }

    @Test
    void smallSeedsAndIndicesGiveDifferentStreams() {
        Set<Double> first = new HashSet<>();
        for (int seed = 0; seed < 100; seed++) {
            for (int index = 0; index < 100; index++) {
                first.add(RandomStream.of(seed, index).uniform());
                first.add(RandomStream.of(RandomStream.seed(seed, index), 0).uniform());
            }
        }
        assertThat(first).hasSize(20_000);
    }

    @Test
    void theFirstDrawsOfNeighbouringStreamsAreIndependentNormals() {
        assertWhiteNoise(i -> RandomStream.of(0, i));
        assertWhiteNoise(i -> RandomStream.of(i, 0));
        assertWhiteNoise(i -> RandomStream.of(RandomStream.seed(0, i), 0));
    }

    /** To 4.5 standard errors: a false alarm once in 150,000 comparisons. */
    private static void assertWhiteNoise(LongFunction<RandomStream> streams) {
        int count = 50_000;
        double sum = 0;
        double squares = 0;
        double products = 0;
        double before = 0;
        for (int i = 0; i < count; i++) {
            double z = streams.apply(i).normal();
            sum += z;
            squares += z * z;
            products += z * before;
            before = z;
        }
        double tolerance = 4.5 / Math.sqrt(count);
        assertThat(sum / count).isCloseTo(0, within(tolerance));
        assertThat(squares / count).isCloseTo(1, within(Math.sqrt(2) * tolerance));
        assertThat(products / count).isCloseTo(0, within(tolerance));
    }
}
