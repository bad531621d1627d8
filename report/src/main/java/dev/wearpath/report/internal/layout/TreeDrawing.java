package dev.wearpath.report.internal.layout;

import dev.wearpath.Words;
import dev.wearpath.analysis.internal.display.Phrases;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Ink;
import dev.wearpath.tree.FaultTree;
import dev.wearpath.tree.Gate;
import dev.wearpath.tree.Leaf;
import dev.wearpath.tree.TreeResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A fault tree as SVG. It grows from left to right, so that more leaves make it longer and never smaller. */
final class TreeDrawing {
    /** ColorBrewer's blues: they differ in lightness, which all eyes and printers keep. */
    private static final List<String> FILLS = List.of("#eff3ff", "#c6dbef", "#9ecae1", "#6baed6", "#2171b5", "#084594");

    private static final List<Double> LIMITS = List.of(0.01, 0.1, 0.25, 0.5, 0.75);
    private static final List<String> RANGES =
            List.of("under 1%", "1 to 10%", "10 to 25%", "25 to 50%", "50 to 75%", "75% or more");
    private static final int FIRST_DARK = 4;
    private static final int MOST_ROWS = 36;
    private static final int MOST_LEVELS = 6;
    private static final int MOST_INPUTS = 12;
    private static final int MOST_LETTERS = 18;
    private static final int WIDTH = 144;
    private static final int HEIGHT = 38;
    private static final int COLUMN = 168;
    private static final int ROW = 46;
    private static final int LEGEND = 40;
    private static final int LEGEND_WIDTH = 740;

    private final FaultTree tree;
    private final Map<String, Double> posteriors;
    private final int levels;
    private final Set<String> drawn = new HashSet<>();
    private final StringBuilder shapes = new StringBuilder();
    private int rows;
    private int columns;
    private boolean cut;
    private boolean repeats;

    private TreeDrawing(FaultTree tree, Map<String, Double> posteriors, int levels) {
        this.tree = tree;
        this.posteriors = posteriors;
        this.levels = levels;
        // An fdep or a seq acts on the tree without standing under its top.
        Set<String> roots = new LinkedHashSet<>(tree.gates().keySet());
        tree.gates().values().forEach(gate -> gate.inputs().forEach(roots::remove));
        roots.remove(tree.top());
        cut = roots.size() >= MOST_INPUTS;
        draw(tree.top(), 0);
        roots.stream().limit(MOST_INPUTS - 1).forEach(root -> draw(root, 0));
    }

    /** As many levels as stay legible. */
    static Block.Drawing of(FaultTree tree, TreeResult solved) {
        TreeDrawing drawing = new TreeDrawing(tree, posteriors(tree, solved), MOST_LEVELS);
        while (drawing.rows > MOST_ROWS && drawing.levels > 2) {
            drawing = new TreeDrawing(tree, drawing.posteriors, drawing.levels - 1);
        }
        return new Block.Drawing(drawing.svg(), drawing.caption());
    }

    /** Returns the height of the event's middle. */
    private int draw(String name, int level) {
        Gate gate = tree.gates().get(name);
        List<String> inputs = gate == null ? List.of() : gate.inputs();
        boolean again = !drawn.add(name);
        boolean open = !again && !inputs.isEmpty() && level + 1 < levels;
        boolean closed = !again && !open && !inputs.isEmpty();
        repeats |= again;
        cut |= closed;
        if (closed) {
            drawn.remove(name);
        }
        columns = Math.max(columns, level + 1);
        int x = 2 + level * COLUMN;
        int y = open ? branches(inputs, level, x + WIDTH) : nextRow();
        box(name, gate, x, y, again);
        if (closed) {
            text(x + WIDTH + 4, y + 4, Ink.BLACK.colour, "", "…");
        }
        return y;
    }

    private int branches(List<String> inputs, int level, int from) {
        List<Integer> heights = new ArrayList<>();
        inputs.stream().limit(MOST_INPUTS).forEach(input -> heights.add(draw(input, level + 1)));
        int to = from + COLUMN - WIDTH;
        if (inputs.size() > MOST_INPUTS) {
            cut = true;
            int last = nextRow();
            heights.add(last);
            text(to + 4, last + 4, Ink.BLACK.colour, "", "… " + (inputs.size() - MOST_INPUTS) + " more");
        }
        int y = (heights.get(0) + heights.get(heights.size() - 1)) / 2;
        for (int height : heights) {
            shapes.append(String.format(
                    Locale.ROOT,
                    "<path d='M%d %dH%dV%dH%d' fill='none' stroke='%s'/>",
                    from,
                    y,
                    (from + to) / 2,
                    height,
                    to,
                    Ink.GREY.colour));
        }
        return y;
    }

    private int nextRow() {
        return LEGEND + ROW / 2 + ROW * rows++;
    }

    private void box(String name, @Nullable Gate gate, int x, int y, boolean again) {
        double posterior = posteriors.getOrDefault(name, Double.NaN);
        boolean known = !Double.isNaN(posterior);
        int shade = (int) LIMITS.stream().filter(limit -> posterior >= limit).count();
        String ink = shade >= FIRST_DARK ? "#fff" : "#000";
        shapes.append("<g><title>").append(escape(name)).append("</title>");
        shapes.append(String.format(
                Locale.ROOT,
                "<rect x='%d' y='%d' width='%d' height='%d' rx='%d' fill='%s' stroke='%s'%s/>",
                x,
                y - HEIGHT / 2,
                WIDTH,
                HEIGHT,
                gate == null ? 14 : 0,
                known ? FILLS.get(shade) : "#fff",
                Ink.BLACK.colour,
                again ? " stroke-width='3' stroke-dasharray='5 4'" : ""));
        boolean fits = name.codePointCount(0, name.length()) <= MOST_LETTERS;
        text(
                x + 9,
                y - 3,
                ink,
                " font-weight='600'",
                fits ? name : name.substring(0, name.offsetByCodePoints(0, MOST_LETTERS - 1)) + "…");
        text(
                x + 9,
                y + 12,
                ink,
                " font-size='11'",
                gate == null ? kind(Objects.requireNonNull(tree.leaves().get(name))) : kind(gate));
        if (known) {
            String share = posterior < 0.001 ? "<0.1%" : Phrases.rough(100 * posterior) + "%";
            text(x + WIDTH - 9, y + 12, ink, " font-size='11' text-anchor='end'", posterior == 0 ? "0" : share);
        }
        shapes.append("</g>\n");
    }

    private void text(int x, int y, String colour, String style, String words) {
        shapes.append(String.format(
                Locale.ROOT, "<text x='%d' y='%d' fill='%s'%s>%s</text>", x, y, colour, style, escape(words)));
    }

    private String svg() {
        text(2, 18, Ink.BLACK.colour, " font-weight='600'", "Posterior");
        for (int i = 0; i < FILLS.size(); i++) {
            int x = 84 + 108 * i;
            shapes.append(String.format(
                    Locale.ROOT,
                    "<rect x='%d' y='6' width='16' height='16' fill='%s' stroke='%s'/>",
                    x,
                    FILLS.get(i),
                    Ink.GREY.colour));
            text(x + 22, 18, Ink.BLACK.colour, "", RANGES.get(i));
        }
        return String.format(
                Locale.ROOT,
                "<svg viewBox='0 0 %d %d' style='--width: %1$dpx' font-size='12' role='img'"
                        + " aria-label='The fault tree'>%s</svg>",
                Math.max(LEGEND_WIDTH, columns * COLUMN),
                LEGEND + rows * ROW,
                shapes);
    }

    private String caption() {
        return "The top event is on the left, and each gate's inputs stand in order from the top. Leaves have round corners."
                + " The posterior is the chance that an event has failed, given that the top has."
                + (repeats ? " A dashed event is one that is also drawn higher up." : "")
                + (cut
                        ? " The tree is too large to draw whole: it is cut at each …, and " + drawn.size() + " of its "
                                + (tree.leaves().size() + tree.gates().size()) + " events are shown in full."
                        : "");
    }

    private static Map<String, Double> posteriors(FaultTree tree, TreeResult solved) {
        int survives = solved.intervals().stream()
                .mapToInt(TreeResult.IntervalRow::interval)
                .max()
                .orElse(0);
        Map<String, Double> posteriors = new HashMap<>();
        for (TreeResult.IntervalRow row : solved.intervals()) {
            Double posterior = row.posterior();
            if (posterior != null && row.interval() < survives) {
                posteriors.merge(row.event(), posterior, Double::sum);
            }
        }
        solved.importance().forEach(row -> posteriors.put(row.event(), row.posterior()));
        if (solved.unreliability() > 0) {
            posteriors.put(tree.top(), 1.0);
        }
        return posteriors;
    }

    private static String kind(Leaf leaf) {
        if (leaf instanceof Leaf.Graded graded) {
            return kind(graded.onset());
        }
        if (leaf instanceof Leaf.Degrading) {
            return "indicator";
        }
        if (leaf instanceof Leaf.Weibull) {
            return "Weibull";
        }
        return leaf instanceof Leaf.Exponential ? "exponential" : "probability";
    }

    private static String kind(Gate gate) {
        if (gate instanceof Gate.Vote vote) {
            return vote.atLeast() + " of " + vote.inputs().size();
        }
        if (gate instanceof Gate.Spare spare) {
            return Words.key(spare.standby()) + " spare";
        }
        return gate instanceof Gate.Table
                ? "rules"
                : gate.getClass().getSimpleName().toUpperCase(Locale.ROOT);
    }

    private static String escape(String words) {
        return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
