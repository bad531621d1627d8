package dev.wearpath.analysis.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "602.149, 602.1",
        "9.99996, 10.00",
        "-0.0123456, -0.01235",
        "123456.7, 123457",
        "1234567, 1.235e6",
        "3.16566e-111, 3.166e-111",
        "Infinity, infinite",
        "NaN, -"
    })
    void aMeasuredNumberHasFourDigits(double value, String text) {
        assertThat(Numbers.of(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5000", "0.9996123, 0.99961", "0.99999996, 0.999999960", "1, >0.999999999999"})
    void aProbabilityNeverReadsAsCertainty(double value, String text) {
        assertThat(Numbers.probability(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.94812, 0.00497, 0.9481 ± 0.0050", "12345, 678, 12350 ± 680", "-1.234e-8, 2.1e-9, -1.23e-8 ± 2.1e-9"})
    void aValueIsCutAtItsError(double value, double error, String text) {
        assertThat(Numbers.withError(value, error)).isEqualTo(text);
    }

    @Property(tries = 200, seed = "1")
    void numbersReadBack(@ForAll @IntRange(min = 1) int digits, @ForAll @IntRange(min = -40, max = 20) int exponent) {
        double value = digits * Math.pow(10, exponent);
        assertThat(Double.parseDouble(Numbers.of(value))).isCloseTo(value, withinPercentage(0.0501));
        assertThat(Double.parseDouble(Csv.number(value))).isEqualTo(value);
    }
}
