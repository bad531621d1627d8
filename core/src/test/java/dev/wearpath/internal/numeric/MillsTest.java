package dev.wearpath.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

class MillsTest {
    @Property(tries = 3000, seed = "1")
    void equalsTheLibrarysToRounding(@ForAll @DoubleRange(max = 40) @Scale(5) double z) {
        assertThat(Mills.at(z) / Mills.plain(z)).isCloseTo(1, within(4e-15));
    }
}
