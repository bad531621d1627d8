package dev.wearpath.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class LogsTest {
    @Property(tries = 2000, seed = "1")
    void equalTheJdksToRounding(@ForAll @DoubleRange(min = -45, max = 6) double logSize, @ForAll boolean negative) {
        double x = (negative ? -1 : 1) * Math.exp(logSize);
        assertThat(Logs.expm1(x) / Math.expm1(x)).isCloseTo(1, within(1e-15));
        if (x > -1) {
            assertThat(Logs.log1p(x) / Math.log1p(x)).isCloseTo(1, within(1e-15));
        }
    }
}
