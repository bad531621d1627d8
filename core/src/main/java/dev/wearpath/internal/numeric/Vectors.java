package dev.wearpath.internal.numeric;

/** Sums over plain arrays, in the order of their entries. */
public final class Vectors {
    private Vectors() {}

    /** Over the length of the first. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
