package dev.wearpath.study.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the word that was probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 30;

    /** Nobody types a longer name, and comparing two costs the product of their lengths. */
    private static final int LONGEST = 100;

    private Spelling() {}

    /** A suggestion if a word is near, or else the whole choice. */
    public static String remedy(String given, Collection<String> words) {
        return nearest(given, words)
                .map(word -> "Did you mean '" + word + "'?")
                .orElseGet(() -> words.isEmpty() ? "Remove it." : "Use one of: " + listed(words) + ".");
    }

    private static String listed(Collection<String> words) {
        return words.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (words.size() > MOST_LISTED ? " and " + (words.size() - MOST_LISTED) + " more" : "");
    }

    public static Optional<String> nearest(String given, Collection<String> words) {
        // A shared 'torque.' in front must not make two different names look alike.
        int slips = Math.max(1, (given.length() - given.lastIndexOf('.') - 1) / 3);
        return words.stream()
                .filter(word -> word.length() <= LONGEST && Math.abs(word.length() - given.length()) <= slips)
                .filter(word -> distance(given, word) <= Math.min(slips, word.length() - 1))
                .min(Comparator.comparingInt(word -> distance(given, word)));
    }

    /** Letters added, dropped, changed or swapped with a neighbour, whatever their case. */
    private static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
        int[][] d = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length][b.length];
    }
}
