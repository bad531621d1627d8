package dev.wearpath.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.InvalidInputException;
import dev.wearpath.life.Requirement.Outcome;
import dev.wearpath.life.Requirement.Verdict;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class RequirementTest {
    @Test
    void readsWhatItWrites() {
        for (String text : List.of("R(365) >= 0.999999", "B10 >= 500", "torque.F(30) <= 0.01", "MTTF >= 2000")) {
            assertThat(Requirement.parse(text.replace(" ", ""))).hasToString(text);
        }
    }

    @Test
    void refusesWhatCannotBeJudged() {
        for (String text : List.of(
                "B10",
                "B10 > 5",
                "B10 <= 5",
                "F(1) >= 0.1",
                "R(1) >= 99",
                "f(1) >= 0.1",
                "B10 >= -1",
                "X >= 1",
                "B10 >= 1e999")) {
            assertThatThrownBy(() -> Requirement.parse(text), text)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("requirement");
        }
    }

    @Test
    void onlyTheBoundCanPass() {
        assertThat(outcome("B10 >= 500", 600, OptionalDouble.of(500))).isEqualTo(Outcome.MET);
        assertThat(outcome("B10 >= 500", 600, OptionalDouble.of(499))).isEqualTo(Outcome.NOT_SHOWN);
        assertThat(outcome("B10 >= 500", Double.POSITIVE_INFINITY, OptionalDouble.empty()))
                .isEqualTo(Outcome.NOT_SHOWN);
        assertThat(outcome("B10 >= 500", 499, OptionalDouble.of(400))).isEqualTo(Outcome.FAILS);
        assertThat(outcome("F(1) <= 0.1", 0.05, OptionalDouble.of(0.09))).isEqualTo(Outcome.MET);
        assertThat(outcome("F(1) <= 0.1", 0.05, OptionalDouble.of(0.11))).isEqualTo(Outcome.NOT_SHOWN);
    }

    private static Outcome outcome(String text, double estimate, OptionalDouble bound) {
        return new Verdict(Requirement.parse(text), estimate, bound, 0.95, List.of()).outcome();
    }
}
