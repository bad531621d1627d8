package dev.wearpath.signals;

/** One level of the db8 transform (Daubechies 1988), with half-sample symmetric ends. */
final class Wavelet {
    private static final int TAPS = 16;

    // Daubechies's extremal-phase filter with eight vanishing moments.
    static final Wavelet LOW = new Wavelet(new double[] {
        -0.00011747678412476953,
        0.0006754494064505693,
        -0.00039174037337694705,
        -0.004870352993451574,
        0.008746094047405777,
        0.013981027917398282,
        -0.044088253930794755,
        -0.017369301001807547,
        0.12874742662047847,
        0.0004724845739132828,
        -0.2840155429615469,
        -0.015829105256349306,
        0.5853546836542067,
        0.6756307362972898,
        0.31287159091429995,
        0.05441584224310401
    });
    static final Wavelet HIGH = LOW.mirror();

    private final double[] taps;

    private Wavelet(double[] taps) {
        this.taps = taps;
    }

    private Wavelet mirror() {
        double[] mirror = new double[TAPS];
        for (int j = 0; j < TAPS; j++) {
            mirror[j] = (j % 2 == 0 ? -1 : 1) * taps[TAPS - 1 - j];
        }
        return new Wavelet(mirror);
    }

    double[] analyze(double[] signal) {
        int n = signal.length;
        double[] coefficients = new double[(n + TAPS - 1) / 2];
        for (int k = 0; k < coefficients.length; k++) {
            double sum = 0;
            for (int j = 0; j < TAPS; j++) {
                int i = 2 * k + 1 - j;
                sum += taps[j] * signal[i >= 0 && i < n ? i : reflect(i, n)];
            }
            coefficients[k] = sum;
        }
        return coefficients;
    }

    /** Adds this band's share to the signal. */
    void synthesize(double[] coefficients, double[] signal) {
        for (int k = 0; k < coefficients.length; k++) {
            for (int j = 0; j < TAPS; j++) {
                int i = 2 * k + 1 - j;
                if (i >= 0 && i < signal.length) {
                    signal[i] += taps[j] * coefficients[k];
                }
            }
        }
    }

    private static int reflect(int index, int length) {
        int place = Math.floorMod(index, 2 * length);
        return place < length ? place : 2 * length - 1 - place;
    }
}
