package dev.wearpath.planning;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.Words;
import dev.wearpath.internal.Threads;
import dev.wearpath.life.Requirement;
import dev.wearpath.planning.internal.Solution;
import dev.wearpath.planning.internal.appraisal.AssuranceRun;
import dev.wearpath.planning.internal.appraisal.CheckRun;
import dev.wearpath.planning.internal.appraisal.Effort;
import dev.wearpath.planning.internal.appraisal.FrontSearch;
import dev.wearpath.planning.internal.appraisal.Rivals;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What to know of a plan before running it. Immutable. The same seed gives the same result on any number of threads.
 *
 * <pre>{@code
 * Appraisal appraisal = Appraisal.of(plan);
 * appraisal.alternatives(1).fragility().forEach(System.out::println);
 * Assurance assurance = appraisal.assurance(Requirement.parse("B10 >= 400"), 0.95, 0.8, 1);
 * }</pre>
 */
public final class Appraisal {
    /** Also the lock on its objective, which has scratch space. */
    private final Solution plan;

    private final Effort effort;

    private Appraisal(Solution plan, Effort effort) {
        this.plan = plan;
        this.effort = effort;
    }

    /** The appraisal of a plan, under the settings and planning values that it was found with. */
    public static Appraisal of(Plan plan) {
        return new Appraisal(plan.solution(), new Effort(OptionalInt.empty(), Threads.allCores(), Progress.NONE));
    }

    /** Sets how many tests to simulate; 0 for none. The default is 500, or fewer, with a note, where they are costly. */
    public Appraisal replicates(int count) {
        if (count != 0 && (count < Effort.FEWEST || count > Effort.MOST)) {
            throw new InvalidInputException(
                    "plan.check",
                    "A plan cannot be checked with " + count + " replicates.",
                    "Give from " + Effort.FEWEST + " to " + Effort.MOST + ", or 0 for none.");
        }
        return new Appraisal(plan, new Effort(OptionalInt.of(count), effort.threads(), effort.progress()));
    }

    /** Sets the threads that simulate; the default is one for each core. */
    public Appraisal threads(int count) {
        return new Appraisal(plan, new Effort(effort.asked(), Threads.requireThreads(count), effort.progress()));
    }

    /** Sets a listener, which hears how far each search or simulation has come. */
    public Appraisal progress(Progress listener) {
        return new Appraisal(plan, new Effort(effort.asked(), effort.threads(), listener));
    }

    /** The plan beside the sturdy, compromise and evenly spaced plans and the baseline, and whether it is fragile. */
    public Alternatives alternatives(long seed) {
        synchronized (plan) {
            return new Rivals(plan, seed, effort.progress()).compare();
        }
    }

    /** The large-sample criterion beside that of simulated tests, fitted by maximum likelihood. */
    public VarianceCheck check(long seed) {
        return new CheckRun(plan, effort).run(seed);
    }

    /**
     * The chance that the test, with any data in hand, will demonstrate a requirement: by the calibrated bound up to 30
     * units, and by the profile bound above. The truth is each scenario in turn, or else the planning values.
     *
     * @param level the one-sided confidence level, such as 0.95
     */
    public Assurance assurance(Requirement requirement, double level, long seed) {
        return new AssuranceRun(plan, effort, requirement, requireLevel(level), seed).run(OptionalDouble.empty());
    }

    /**
     * The same, with the units that a wanted chance needs at the plan's levels and in its proportions.
     *
     * @param wanted a chance such as 0.8
     */
    public Assurance assurance(Requirement requirement, double level, double wanted, long seed) {
        if (!(wanted > 0 && wanted < 1)) {
            throw new InvalidInputException(
                    "plan.assurance",
                    "The chance " + Words.number(wanted) + " is not between 0 and 1.",
                    "Give one such as 0.8.");
        }
        return new AssuranceRun(plan, effort, requirement, requireLevel(level), seed).run(OptionalDouble.of(wanted));
    }

    /** The front of cost against precision, up to the budget, or with none up to the plan's units. */
    public Front front(long seed) {
        synchronized (plan) {
            return new FrontSearch(plan, seed, effort.progress()).run();
        }
    }

    private static double requireLevel(double level) {
        if (!(level > 0.5 && level < 1)) {
            throw new InvalidInputException(
                    "requirement",
                    "A bound at the level " + Words.number(level) + " can't show a requirement.",
                    "Give a level between 0.5 and 1, such as 0.95.");
        }
        return level;
    }
}
