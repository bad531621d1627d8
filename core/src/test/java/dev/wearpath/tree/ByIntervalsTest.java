package dev.wearpath.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.Kind;
import dev.wearpath.life.Life;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.tree.Rule.Condition;
import dev.wearpath.tree.Rule.Outcome;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ByIntervalsTest {
    private static final List<String> AB = List.of("A", "B");
    private static final List<Condition> ANY = List.of(Condition.any(), Condition.any());

    private static FaultTree.Builder pair(Gate gate) {
        return FaultTree.builder("Y")
                .leaf("A", new Leaf.Exponential(1))
                .leaf("B", new Leaf.Exponential(2, 0.25))
                .gate("Y", gate);
    }

    private static TreeResult solve(FaultTree.Builder tree, int intervals) {
        return tree.build().byIntervals(1, intervals, List.of());
    }

    private static FaultTree both(Parameters parameters, String first, String second) {
        return FaultTree.builder("Y")
                .leaf("A", new Leaf.Degrading(parameters, first))
                .leaf("B", new Leaf.Degrading(parameters, second))
                .gate("Y", new Gate.And(AB))
                .build();
    }

    @Test
    void theBrakeRanksItsCauses() {
        List<Rule> rules = IntStream.rangeClosed(1, 5)
                .mapToObj(i -> new Rule(List.of(Condition.any(), Condition.of(i)), List.of(new Outcome(i, 1))))
                .toList();
        TreeResult result = FaultTree.builder("Y")
                .leaf("X1", new Leaf.Exponential(4e-6))
                .leaf("X2", new Leaf.Exponential(8e-6))
                .leaf("X3", new Leaf.Exponential(12e-6))
                .leaf("X4", new Leaf.Exponential(14e-6))
                .gate("Y1", new Gate.Table(Gate.Basis.INTERVAL, List.of("X1", "X2"), rules))
                .gate("Y", new Gate.Or(List.of("Y1", "X3", "X4")))
                .build()
                .byIntervals(1000, 4, List.of());
        double u = -Math.expm1(-0.034);
        assertThat(result.unreliability()).isCloseTo(u, within(1e-15));
        assertThat(result.curve().get(1).unreliability()).isCloseTo(-Math.expm1(-0.0085), within(1e-15));
        assertThat(result.importance())
                .extracting(TreeResult.Importance::event)
                .containsExactly("X4", "X3", "X2", "X1");
        TreeResult.Importance first = result.importance().get(0);
        assertThat(first.posterior()).isCloseTo(-Math.expm1(-0.014) / u, within(1e-12));
        assertThat(first.criticality()).isCloseTo(Math.exp(-0.02) * -Math.expm1(-0.014) / u, within(1e-12));
        assertThat(first.raw()).isCloseTo(1 / u, within(1e-10));
        assertThat(first.rrw()).isCloseTo(u / -Math.expm1(-0.02), within(1e-10));
    }

    @Test
    void aSharedUnitEffectTiesLeaves() {
        Parameters brake = Kind.brake().truth().with("unit_sd", 0.2);
        assertThat(both(brake, "torque", "release")
                        .byIntervals(800, 8, List.of())
                        .unreliability())
                .isCloseTo(Life.atUse(brake).jointUnreliability(800, 800), within(1e-9))
                .isCloseTo(0.2201106595, within(1e-8));
    }

    @Test
    void correlatedNoiseIsRefused() {
        Parameters correlated = Parameters.of(
                Kind.brake().truth().model().toBuilder()
                        .unitEffect(UnitEffect.NONE)
                        .dependence(Dependence.CORRELATED)
                        .build(),
                0.1,
                0.4,
                0.5,
                0.03,
                0.5,
                0.3,
                0.5);
        assertThatThrownBy(() -> both(correlated, "torque", "release").byIntervals(800, 8, List.of()))
                .hasMessageContaining("A and B is correlated");
    }

    @Test
    void dynamicGatesApproachTheirClosedFormsWithinTheStatedError() {
        double a = -Math.expm1(-1);
        Map<Gate, Double> exact = Map.of(
                new Gate.Seq(AB), a * a,
                new Gate.Spare(Gate.Standby.COLD, AB), a * a,
                new Gate.Spare(Gate.Standby.WARM, AB), a - Math.exp(-2) * Math.expm1(0.5) / 0.5,
                new Gate.Spare(Gate.Standby.HOT, AB), a * -Math.expm1(-2),
                new Gate.Pand(AB), -Math.expm1(-2) + 2.0 / 3 * Math.expm1(-3));
        exact.forEach((gate, value) -> {
            TreeResult result = solve(pair(gate), 50);
            assertThat(result.unreliability()).isCloseTo(value, within(result.error() + 1e-14));
            assertThat(result.error()).isLessThan(2e-4);
        });
    }

    @Test
    void aTriggerFailsItsDependents() {
        assertThat(solve(pair(new Gate.And(AB)).gate("F", new Gate.Fdep(AB)), 3).unreliability())
                .isCloseTo(-Math.expm1(-1), within(1e-14));
    }

    @Test
    void aTableByOrderCanBeAPand() {
        Gate table = new Gate.Table(
                Gate.Basis.ORDER,
                AB,
                List.of(
                        new Rule(List.of(Condition.of(1), Condition.of(2)), List.of(new Outcome(2, 1))),
                        new Rule(ANY, List.of(new Outcome(3, 1)))));
        assertThat(solve(pair(table), 5).curve().get(3).unreliability())
                .isCloseTo(solve(pair(new Gate.Pand(AB)), 5).curve().get(3).unreliability(), within(1e-14));
    }

    @Test
    void rulesTellDegreesApart() {
        List<Rule> rules = List.of(
                new Rule(List.of(new Condition(null, 0.5)), List.of(new Outcome(1, 0.5, 0.6), new Outcome(1, 0, 0.4))),
                new Rule(List.of(new Condition(null, 1.0)), List.of(new Outcome(1, 1))),
                new Rule(List.of(Condition.any()), List.of(new Outcome(2, 1))));
        TreeResult result = solve(
                FaultTree.builder("Y")
                        .leaf("A", new Leaf.Graded(new Leaf.Probability(0.1), Map.of(0.0, 0.1, 0.5, 0.7, 1.0, 0.2)))
                        .gate("Y", new Gate.Table(Gate.Basis.INTERVAL, List.of("A"), rules)),
                1);
        assertThat(result.unreliability()).isCloseTo(0.042 + 0.02, within(1e-14));
        assertThat(result.intervals().get(2).degrees().get(0).probability()).isCloseTo(0.042, within(1e-14));
    }

    @Test
    void aWideGateIsAChainAndAHugeTableIsRefused() {
        List<String> names = IntStream.range(0, 300).mapToObj(i -> "X" + i).toList();
        FaultTree.Builder wide = FaultTree.builder("Y").gate("Y", new Gate.Or(names));
        names.forEach(name -> wide.leaf(name, new Leaf.Exponential(1e-3)));
        assertThat(solve(wide, 10).unreliability()).isCloseTo(-Math.expm1(-0.3), within(1e-12));
        Gate ordered = new Gate.Table(
                Gate.Basis.ORDER,
                names.subList(0, 6),
                List.of(new Rule(
                        IntStream.range(0, 6).mapToObj(i -> Condition.any()).toList(), List.of(new Outcome(1, 1)))));
        assertThatThrownBy(() -> solve(wide.gate("Z", ordered), 10)).hasMessageContaining("too large at Z");
    }

    @Test
    void faultsAreRefusedByName() {
        Map<Gate, String> faults = Map.of(
                new Gate.Or(List.of("A", "Y")),
                "Y feeds itself",
                new Gate.Or(List.of("A", "C")),
                "no event C",
                table(ANY, new Outcome(1, 0.9)),
                "sum to 0.9",
                table(ANY, new Outcome(9, 1)),
                "the state 9",
                table(List.of(Condition.any(), Condition.of(1)), new Outcome(1, 1)),
                "no rule for [A, B] = [1, 2]");
        faults.forEach((gate, words) -> assertThatThrownBy(() -> solve(pair(gate), 2))
                .hasMessageContaining("tree.gates.Y")
                .hasMessageContaining(words));
        Gate spare = new Gate.Spare(Gate.Standby.COLD, AB);
        assertThatThrownBy(() -> solve(pair(spare).gate("Z", spare), 2)).hasMessageContaining("B waits under both");
    }

    private static Gate table(List<Condition> when, Outcome then) {
        return new Gate.Table(Gate.Basis.INTERVAL, AB, List.of(new Rule(when, List.of(then))));
    }

    @Test
    void aRuleOnTheOrderOfThreeInputsIsAPand() {
        List<String> inputs = List.of("A", "B", "C");
        Rule inOrder = new Rule(
                List.of(Rule.Condition.of(1), Rule.Condition.of(2), Rule.Condition.of(3)),
                List.of(new Rule.Outcome(3, 1)));
        Rule otherwise = new Rule(Collections.nCopies(3, Rule.Condition.any()), List.of(new Rule.Outcome(4, 1)));
        Leaf third = new Leaf.Weibull(0.8, 2);
        TreeResult table = solve(
                pair(new Gate.Table(Gate.Basis.ORDER, inputs, List.of(inOrder, otherwise)))
                        .leaf("C", third),
                6);
        TreeResult pand = solve(pair(new Gate.Pand(inputs)).leaf("C", third), 6);
        for (int i = 1; i <= 6; i++) {
            assertThat(table.curve().get(i).unreliability())
                    .isPositive()
                    .isCloseTo(pand.curve().get(i).unreliability(), within(1e-14));
        }
    }
}
