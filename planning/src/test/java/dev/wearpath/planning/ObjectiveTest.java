package dev.wearpath.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.internal.numeric.Vectors;
import dev.wearpath.planning.internal.criterion.Objective;
import dev.wearpath.planning.internal.criterion.Work;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ObjectiveTest {
    private static final List<Objective> OBJECTIVES = Stream.of(Criterion.of(Studies.B10), Criterion.A, Criterion.D)
            .map(criterion -> new Objective(criterion.definition, List.of(Studies.brake()), Work.unheard()))
            .toList();

    /** Branch and bound is exact only if this holds. */
    @Property(seed = "4", tries = 50)
    void aTangentTouchesThePrecisionAndNeverFallsBelowIt(
            @ForAll @IntRange(min = 80, max = 130) int low,
            @ForAll @IntRange(min = 80, max = 110) int otherLow,
            @ForAll @IntRange(min = 115, max = 160) int otherHigh) {
        for (Objective objective : OBJECTIVES) {
            double[] here = objective.informationOf(Studies.threeUnitsAt(low, 140));
            double[] other = objective.informationOf(Studies.threeUnitsAt(otherLow, otherHigh));
            double[] tangent = objective.gradient(here);

            assertThat(Vectors.dot(tangent, here)).isCloseTo(Math.exp(-objective.loss(here)), withinPercentage(1e-6));
            assertThat(Vectors.dot(tangent, other)).isGreaterThan(Math.exp(-objective.loss(other)) * (1 - 1e-8));
        }
    }
}
