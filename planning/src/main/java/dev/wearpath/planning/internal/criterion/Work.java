package dev.wearpath.planning.internal.criterion;

import dev.wearpath.Progress;
import dev.wearpath.Workers;
import java.util.List;
import java.util.function.Supplier;

/**
 * Counts the work of finding one plan, and cuts its searches short past a limit. Work is judged by size and model,
 * never by the clock, so that results repeat; its unit is about a nanosecond. Not thread-safe.
 */
public final class Work {
    /** The limit for the plan that was asked for. */
    public static final double FULL = 6e10;

    private static final String NOTE = "The search was cut short at its limit of work, so this is the best plan found"
            + " by then. Coarser steps in the ranges, or fewer scenarios or inspections, let it finish.";

    private static final double BETWEEN_REPORTS = 5e7;

    private final double limit;
    private Progress progress;
    private double expected;
    private double assured;
    private double spent;
    private double reported;
    private double deadline = Double.POSITIVE_INFINITY;
    private boolean cut;

    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public Work(double limit, Progress progress) {
        this.limit = limit;
        this.progress = progress;
        expected = limit;
        assured = limit;
    }

    /** One scenario's criterion, from its information. */
    public static double ofLoss(int parameters) {
        return 60 + parameters * parameters * (4 + parameters / 5.0);
    }

    /** With nobody to hear it. */
    public static Work unheard() {
        return new Work(FULL, Progress.NONE);
    }

    /** Each of so many searches gets its share of the limit, even after the earlier ones have spent it all. */
    public void expect(double searches, double unavoidable) {
        assured = limit / searches;
        expected = unavoidable + limit + (limit - assured);
    }

    public void add(double amount) {
        Workers.checkCancelled();
        spent += amount;
        if (spent > reported + BETWEEN_REPORTS) {
            reported = spent;
            progress.update((long) (Math.min(spent, expected) / 1e6), (long) (expected / 1e6));
        }
    }

    /** Leaves the search in {@link #within} if its share is spent. Call it only where that breaks nothing. */
    public void check() {
        if (spent > deadline) {
            throw new Spent();
        }
    }

    /** The outcome of a search, or the best so far if it is cut short. */
    public <T> T within(Supplier<T> search, Supplier<T> bestSoFar) {
        deadline = Math.max(limit, spent + assured);
        try {
            return search.get();
        } catch (Spent e) {
            cut = true;
        } finally {
            deadline = Double.POSITIVE_INFINITY;
        }
        return bestSoFar.get();
    }

    /** The work so far. */
    public double spent() {
        return spent;
    }

    public double limit() {
        return limit;
    }

    public boolean wasCut() {
        return cut;
    }

    /** Lets go of the listener, and adds a note if a search was cut short. */
    public void finish(List<String> notes) {
        progress = Progress.NONE;
        if (cut) {
            notes.add(NOTE);
        }
    }
}
