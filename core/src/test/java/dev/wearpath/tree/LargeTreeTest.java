package dev.wearpath.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.InvalidInputException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeTreeTest {
    private final FaultTree.Builder tree = FaultTree.builder("T");

    private List<String> leaves(String prefix, int count) {
        List<String> names = IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
        names.forEach(name -> tree.leaf(name, new Leaf.Exponential(1e-4)));
        return names;
    }

    @Test
    void theWidestTreeFitsTheStack() {
        tree.gate("A", new Gate.Or(leaves("a", 4900)))
                .gate("B", new Gate.Or(leaves("b", 90)))
                .gate("T", new Gate.And(List.of("A", "B")));
        assertThat(tree.build().inContinuousTime(1).unreliability())
                .isCloseTo(Math.expm1(-0.49) * Math.expm1(-0.009), within(1e-12));
    }

    @Test
    void aNetworkThatIsTooLargeIsRefusedBeforeItIsBuilt() {
        FaultTree vote = tree.gate("T", new Gate.Vote(500, leaves("a", 1000))).build();
        assertThatThrownBy(() -> vote.byIntervals(1, 4, List.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("too large at T");
        assertThatThrownBy(() -> vote.byIntervals(1, 1000, List.of())).hasMessageContaining("1001 events");
    }

    @Test
    void eitherSolverCanBeCancelled() {
        FaultTree spares = tree.gate("T", new Gate.Spare(Gate.Standby.WARM, leaves("a", 200)))
                .build();
        for (Runnable solve :
                List.<Runnable>of(() -> spares.inContinuousTime(5e4), () -> spares.byIntervals(1, 4, List.of()))) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(solve::run).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void sparesThatAreSharedAtEveryLevelAreRefused() {
        List<String> below = leaves("x", 2);
        for (int level = 0; level < 40; level++) {
            tree.gate("a" + level, new Gate.Spare(Gate.Standby.WARM, below));
            tree.gate("b" + level, new Gate.Spare(Gate.Standby.WARM, below));
            below = List.of("a" + level, "b" + level);
        }
        FaultTree ladder = tree.gate("T", new Gate.And(below)).build();
        assertThatThrownBy(() -> ladder.inContinuousTime(1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("routes");
    }
}
