package dev.wearpath.internal.tree.continuous;

import dev.wearpath.InvalidInputException;
import dev.wearpath.tree.Gate;
import dev.wearpath.tree.Leaf;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;

/** How a dynamic module's state moves when a leaf fails. A state is a char array, so that a string can be its key. */
public final class Dynamics {
    /** Decides what is left to chance at an instant: a leaf that is failed from the start, or a tie. */
    public interface Chance {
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

    Dynamics(EventGraph graph, int top) {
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
    <T> T within(Budget.Pool pool, Supplier<T> task) {
        work = 0;
        allowed = pool.offer();
        T result = task.get();
        pool.spend((double) work);
        return result;
    }

    public boolean isOutOfWork() {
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

    public int root() {
        return root;
    }

    /** An event's own life; a gate's never ends. */
    public Leaf life(int event) {
        return events[event].leaf;
    }

    /** An event's number in the whole tree. */
    int number(int event) {
        return numbers[event];
    }

    /** Whether inputs of a pand have been seen to fail together. */
    boolean hasTied() {
        return tied;
    }

    public boolean hasFailed(char[] state, int event) {
        return state[event] == FAILED;
    }

    /** The state at time 0: for each event its status, then its claimant + 1, then a pand's failed inputs. */
    public char[] start(Chance chance) {
        char[] state = new char[3 * size];
        for (int e = 0; e < size; e++) {
            if (events[e].leaf instanceof Leaf.Probability it && it.value() > 0 && chance.happens(it.value())) {
                state[e] = FAILED;
            }
        }
        settle(state, chance);
        return state;
    }

    /** Fails a leaf, with all that follows at that instant. */
    public void fail(char[] state, int leaf, Chance chance) {
        state[leaf] = FAILED;
        settle(state, chance);
    }

    private void settle(char[] state, Chance chance) {
        work += moveCost;
        boolean changed;
        do {
            changed = false;
            for (int e : order) {
                if (state[e] != FAILED && (anyFailed(state, events[e].triggers) || fires(state, e, chance))) {
                    state[e] = FAILED;
                    changed = true;
                }
                if (state[e] == FAILED && events[e].kind == Event.Kind.LEAF) {
                    state[size + e] = 0; // who held it no longer matters, so states merge
                }
            }
        } while (changed && cyclic);
    }

    private static boolean anyFailed(char[] state, int[] among) {
        for (int event : among) {
            if (state[event] == FAILED) {
                return true;
            }
        }
        return false;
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
    public double pace(char[] state, int leaf) {
        Event event = events[leaf];
        if (state[leaf] == FAILED || failures(state, event.awaited) < event.awaited.length) {
            return 0;
        }
        return duty(state, leaf, event.leaf instanceof Leaf.Exponential it ? it.dormancy() : 1);
    }

    private double duty(char[] state, int event, double dormancy) {
        double duty = events[event].units.length == 0 ? 1 : 0;
        for (int unit : events[event].units) {
            for (int gate : events[unit].claimants) {
                boolean inUse = events[gate].inputs[0] == unit || state[size + unit] == gate + 1;
                if (inUse) {
                    duty = Math.max(duty, duty(state, gate, dormancy));
                } else if (state[size + unit] == 0 && events[gate].standby != Gate.Standby.COLD) {
                    double waiting = events[gate].standby == Gate.Standby.WARM ? dormancy : 1;
                    duty = Math.max(
                            duty,
                            events[gate].units.length == 0 ? waiting : Math.min(waiting, duty(state, gate, dormancy)));
                }
            }
        }
        return duty;
    }
}
