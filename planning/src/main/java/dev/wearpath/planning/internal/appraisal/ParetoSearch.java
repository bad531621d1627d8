package dev.wearpath.planning.internal.appraisal;

import dev.wearpath.Progress;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.internal.Solution;
import dev.wearpath.planning.internal.appraisal.ParetoCandidates.Cell;
import dev.wearpath.planning.internal.criterion.Work;
import dev.wearpath.planning.internal.problem.PlanningProblem;
import dev.wearpath.planning.internal.search.Generations;
import io.jenetics.DoubleGene;
import io.jenetics.Mutator;
import io.jenetics.TournamentSelector;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.ext.moea.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The Pareto front of cost against the criterion. NSGA-II (Deb, Pratap, Agarwal and Meyarivan 2002) spreads plans along
 * it; then the cells that the efficiency bound cannot rule out are searched.
 */
public final class ParetoSearch {
    public record Point(TestPlan test, double cost, double criterion) {}

    private static final int POPULATION = 12;
    private static final int GENERATIONS = 8;

    /** The cells that are searched for one stress and one scenario; a costlier search gets fewer. */
    private static final int SEARCHES = 120;

    private static final int FEWEST_SEARCHES = 12;

    /** The fitness of a cell with no plan. It is finite, because crowding distances subtract. */
    private static final double UNFIT = 1e300;

    private final ParetoCandidates cells;
    private final long seed;
    private final Progress progress;
    private final int allowed;
    private final boolean priced;

    public ParetoSearch(Solution plan, long seed, Progress progress) {
        this.progress = progress;
        this.seed = seed;
        cells = new ParetoCandidates(plan, seed);
        PlanningProblem problem = plan.problem();
        double work = Math.pow(Math.max(1, problem.parameters.model().stresses().size()), 3)
                * problem.scenarios.size()
                * (problem.given.stepLoading ? 4 : 1)
                * (problem.isSimulated() ? 10 : 1);
        allowed = (int) Math.max(FEWEST_SEARCHES, SEARCHES / work);
        priced = problem.given.budget != null;
    }

    public List<Point> run(List<String> notes) {
        if (!cells.cells.isEmpty()) {
            evolve();
        }
        if (!searchOpenCells() || cells.wasCut()) {
            notes.add("There are too many choices to search them all, so the front is the best found: other plans may"
                    + " lie between its points, or a little beyond them.");
        } else if (cells.thinned) {
            notes.add("The front passes over some numbers of units, so other plans lie between its points.");
        }
        if (!priced) {
            notes.add("With no budget, the cost is the number of units.");
        }
        return cells.front();
    }

    private void evolve() {
        Engine<DoubleGene, Vec<double[]>> engine = Generations.engine(3, this::decode, this::fitness)
                .populationSize(POPULATION)
                .offspringSelector(new TournamentSelector<>(2))
                .survivorsSelector(NSGA2Selector.ofVec())
                .alterers(new UniformCrossover<>(0.5, 0.5), new Mutator<>(0.3))
                .build();
        Generations.run("front", engine, GENERATIONS, () -> used() < 1.0 / 3 && cells.searches() < allowed / 3, seed);
    }

    /** The share that is spent of the searches or the work allowed, which the listener also hears. */
    private double used() {
        double share = Math.max((double) cells.searches() / allowed, cells.work() / Work.FULL);
        progress.update((long) Math.min(100, 100 * share), 100);
        return share;
    }

    private Cell decode(double[] genes) {
        return pick(pick(pick(cells.cells, genes[0]), genes[1]), genes[2]);
    }

    private static <T> T pick(List<T> choices, double share) {
        return choices.get(Math.min(choices.size() - 1, (int) (share * choices.size())));
    }

    /** Negated, since the engine maximizes. A cell that is sure to be beaten is judged by its bound, unsearched. */
    private Vec<double[]> fitness(Cell cell) {
        if (!cells.isSearched(cell) && cells.work() >= Work.FULL) {
            return Vec.of(-UNFIT, -UNFIT);
        }
        if (!cells.isSearched(cell) && cells.room(cell) <= 0) {
            return Vec.of(-cells.cost(cell), -cells.promise(cell));
        }
        return cells.best(cell)
                .map(point -> Vec.of(-point.cost(), -point.criterion()))
                .orElseGet(() -> Vec.of(-UNFIT, -UNFIT));
    }

    /** Searches the cell with the most room each time, and tells whether none with any is left. */
    private boolean searchOpenCells() {
        List<Cell> open = new ArrayList<>(
                cells.cells.stream().flatMap(List::stream).flatMap(List::stream).toList());
        while (true) {
            open.removeIf(cell -> cells.isSearched(cell) || cells.room(cell) <= 0);
            if (open.isEmpty() || used() >= 1) {
                return open.isEmpty();
            }
            cells.best(
                    open.stream().max(Comparator.comparingDouble(cells::room)).orElseThrow());
        }
    }
}
