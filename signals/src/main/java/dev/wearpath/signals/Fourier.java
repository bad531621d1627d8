package dev.wearpath.signals;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Transforms of real signals of one length. Results interleave real and imaginary parts, and last until the next. */
final class Fourier {
    static {
        // Callers run records in parallel; the library's own pool would exceed their count of threads.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private final int n;
    private final DoubleFFT_1D plan;
    private final double[] work;

    Fourier(int n) {
        this.n = n;
        this.plan = new DoubleFFT_1D(n);
        this.work = new double[2 * n];
    }

    /** The one-sided power in bins 0 to n/2, as a new array. */
    double[] power(double[] signal) {
        forward(signal);
        double[] power = new double[n / 2 + 1];
        for (int k = 0; k < power.length; k++) {
            power[k] = sides(k) * (work[2 * k] * work[2 * k] + work[2 * k + 1] * work[2 * k + 1]);
        }
        return power;
    }

    double[] analytic(double[] signal) {
        forward(signal);
        for (int k = 0; k <= n / 2; k++) {
            work[2 * k] *= sides(k);
            work[2 * k + 1] *= sides(k);
        }
        Arrays.fill(work, 2 * (n / 2 + 1), 2 * n, 0);
        plan.complexInverse(work, true);
        return work;
    }

    private int sides(int bin) {
        return bin == 0 || 2 * bin == n ? 1 : 2;
    }

    private void forward(double[] signal) {
        for (int i = 0; i < n; i++) {
            work[2 * i] = signal[i];
            work[2 * i + 1] = 0;
        }
        plan.complexForward(work);
    }
}
