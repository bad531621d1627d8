package dev.wearpath.internal.tree.continuous;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Workers;
import dev.wearpath.internal.tree.FailureLaw;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * How a dynamic module's state moves when a leaf fails, under the gates of Dugan, Bavuso and Boyd (1992). A state is a
 * char array, so that a string can be its key.
 */
public final class StateTransitions {
    /** Decides what is left to chance at an instant: a leaf that is failed from the start, or a tie. */
    interface Chance {
        boolean happens(double probability);
    }

    private static final char FAILED = 1;
    private static final char OUT_OF_ORDER = 2;

    /** The most routes from one event up through spare gates, each of which {@link #duty} follows. */
    private static final int MAX_ROUTES = 10_000;

    private final Event[] events;
    private final int[] numbers;
    private final int[] order;
    private final int root;
    private final int size;
    private boolean cyclic;
    private boolean tied;

    /** What one move of the state costs, in events looked at. */
    private final long moveCost;

    private long work;
    private double allowed;

    StateTransitions(EventGraph graph, int top) {
        numbers = graph.cone(top).stream().toArray();
        size = numbers.length;
        events = new Event[size];
        Arrays.setAll(events, e -> graph.events.get(numbers[e]).renumbered(n -> Arrays.binarySearch(numbers, n)));
        root = Arrays.binarySearch(numbers, top);
        Set<Integer> sorted = new LinkedHashSet<>();
        BitSet seen = new BitSet();
        for (int e = 0; e < size; e++) {
            sort(e, seen, sorted);
        }
        order = sorted.stream().mapToInt(Integer::intValue).toArray();
        int[] routes = new int[size];
        long links = 0;
        for (int e = 0; e < size; e++) {
            links += routes(e, routes) + events[e].inputs.length + events[e].triggers.length + events[e].awaited.length;
        }
        moveCost = Math.max(size, links / 8);
    }

    private int routes(int event, int[] known) {
        if (known[event] == 0) {
            int count = 1;
            for (int unit : events[event].units) {
                for (int gate : events[unit].claimants) {
                    count += routes(gate, known);
                    if (count > MAX_ROUTES) {
                        throw new InvalidInputException(
                                "tree",
                                "More than " + MAX_ROUTES + " routes lead from " + events[event].name
                                        + " up through spare gates that share their inputs.",
                                "Nest fewer shared spares.");
                    }
                }
            }
            known[event] = count;
        }
        return known[event];
    }

    /** Does a task that moves the state, and stops once {@link #isOutOfWork}. */
    <T> T within(WorkLimits.Pool pool, Supplier<T> task) {
        work = 0;
        allowed = pool.offer();
        T result = task.get();
        pool.spend((double) work);
        return result;
    }

    boolean isOutOfWork() {
        Workers.checkCancelled();
        return (double) work >= allowed;
    }

    private void sort(int event, BitSet seen, Set<Integer> sorted) {
        if (seen.get(event)) {
            cyclic |= !sorted.contains(event);
            return;
        }
        seen.set(event);
        for (int cause : events[event].causes()) {
            sort(cause, seen, sorted);
        }
        sorted.add(event);
    }

    public int size() {
        return size;
    }

    int root() {
        return root;
    }

    /** An event's own life; a gate's never ends. */
    FailureLaw law(int event) {
        return events[event].law;
    }

    /** An event's number in the whole tree. */
    public int number(int event) {
        return numbers[event];
    }

    /** Whether inputs of a pand have been seen to fail together. */
    public boolean hasTied() {
        return tied;
    }

    boolean hasFailed(char[] state, int event) {
        return state[event] == FAILED;
    }

    /** The state at time 0: for each event its status, then its claimant + 1, then a pand's failed inputs. */
    char[] start(Chance chance) {
        char[] state = new char[3 * size];
        for (int e = 0; e < size; e++) {
            if (events[e].law instanceof FailureLaw.Initial it
                    && it.probability() > 0
                    && chance.happens(it.probability())) {
                state[e] = FAILED;
            }
        }
        settle(state, chance);
        return state;
    }

    /** Fails a leaf, with all that follows at that instant. */
    void fail(char[] state, int leaf, Chance chance) {
        state[leaf] = FAILED;
        settle(state, chance);
    }

    private void settle(char[] state, Chance chance) {
        work += moveCost;
        boolean changed;
        do {
            changed = false;
            for (int e : order) {
                if (state[e] != FAILED && (failures(state, events[e].triggers) > 0 || fires(state, e, chance))) {
                    state[e] = FAILED;
                    changed = true;
                }
                if (state[e] == FAILED && events[e].kind == Event.Kind.LEAF) {
                    state[size + e] = 0; // who held it no longer matters, so states merge
                }
            }
        } while (changed && cyclic);
    }

    private static int failures(char[] state, int[] among) {
        int count = 0;
        for (int event : among) {
            count += state[event] == FAILED ? 1 : 0;
        }
        return count;
    }

    private boolean fires(char[] state, int e, Chance chance) {
        return switch (events[e].kind) {
            case LEAF -> false;
            case COUNT -> failures(state, events[e].inputs) >= events[e].needed;
            case PAND -> state[e] != OUT_OF_ORDER && failedInOrder(state, e, chance);
            case SPARE -> !findsUnit(state, e);
        };
    }

    private boolean failedInOrder(char[] state, int gate, Chance chance) {
        int[] inputs = events[gate].inputs;
        int leading = 0;
        while (leading < inputs.length && state[inputs[leading]] == FAILED) {
            leading++;
        }
        boolean inOrder = failures(state, inputs) == leading;
        // Each order of m tied inputs is as likely: 1/2 × … × 1/m.
        for (int m = 2; inOrder && m <= leading - state[2 * size + gate]; m++) {
            tied = true;
            inOrder = chance.happens(1.0 / m);
        }
        state[2 * size + gate] = (char) (inOrder ? leading : 0);
        if (!inOrder) {
            state[gate] = OUT_OF_ORDER;
        }
        return inOrder && leading == inputs.length;
    }

    private boolean findsUnit(char[] state, int gate) {
        int[] inputs = events[gate].inputs;
        if (state[inputs[0]] != FAILED) {
            return true;
        }
        for (int unit : inputs) {
            int holder = state[size + unit] - 1;
            if (state[unit] != FAILED && (holder == gate || (holder < 0 && !isPrimary(unit)))) {
                state[size + unit] = (char) (gate + 1);
                return true;
            }
        }
        return false;
    }

    private boolean isPrimary(int unit) {
        for (int gate : events[unit].claimants) {
            if (events[gate].inputs[0] == unit) {
                return true;
            }
        }
        return false;
    }

    /** How fast a leaf ages in a state, 1 being in service. */
    double agingRate(char[] state, int leaf) {
        Event event = events[leaf];
        if (state[leaf] == FAILED || failures(state, event.awaited) < event.awaited.length) {
            return 0;
        }
        return duty(state, leaf, event.law.dormancy());
    }

    private double duty(char[] state, int event, double dormancy) {
        double duty = events[event].units.length == 0 ? 1 : 0;
        for (int unit : events[event].units) {
            for (int gate : events[unit].claimants) {
                boolean inUse = events[gate].inputs[0] == unit || state[size + unit] == gate + 1;
                if (inUse) {
                    duty = Math.max(duty, duty(state, gate, dormancy));
                } else if (state[size + unit] == 0 && !events[gate].cold) {
                    double waiting = events[gate].warm ? dormancy : 1;
                    duty = Math.max(
                            duty,
                            events[gate].units.length == 0 ? waiting : Math.min(waiting, duty(state, gate, dormancy)));
                }
            }
        }
        return duty;
    }
}
