package dev.wearpath.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.internal.numeric.Vectors;
import dev.wearpath.planning.internal.problem.Objective;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ObjectiveTest {
    private static final List<Objective> OBJECTIVES = List.of(
            new Objective(Criterion.of(Studies.B10), Studies.brake()),
            new Objective(Criterion.A, Studies.brake()),
            new Objective(Criterion.D, Studies.brake()));

    /** Branch and bound is exact only if this holds. */
    @Property(seed = "4", tries = 50)
    void aTangentTouchesThePrecisionAndNeverFallsBelowIt(
            @ForAll @IntRange(min = 80, max = 130) int low,
            @ForAll @IntRange(min = 80, max = 110) int otherLow,
            @ForAll @IntRange(min = 115, max = 160) int otherHigh) {
        for (Objective objective : OBJECTIVES) {
            double[] here = objective.informationOf(Studies.threeUnitsAt(low, 140));
            double[] other = objective.informationOf(Studies.threeUnitsAt(otherLow, otherHigh));
            double[] tangent = objective.tangent(here);

            assertThat(Vectors.dot(tangent, here)).isCloseTo(Math.exp(-objective.score(here)), withinPercentage(1e-6));
            assertThat(Vectors.dot(tangent, other)).isGreaterThan(Math.exp(-objective.score(other)) * (1 - 1e-8));
        }
    }
}
